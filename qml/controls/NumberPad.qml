pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A number to be typed by touch or on the keyboard.
FocusScope {
    id: pad

    required property string decimalPoint
    property string label
    property bool secret: false
    property alias text: input.text

    signal accepted

    Layout.fillWidth: true
    implicitHeight: 5 * Theme.keySize + 4 * Theme.gap

    GridLayout {
        anchors.fill: parent
        columns: 3
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        TextField {
            id: input

            Layout.columnSpan: 3
            Layout.fillWidth: true
            Layout.preferredHeight: Theme.keySize
            focus: true
            leftPadding: Theme.margin
            rightPadding: Theme.margin
            color: Theme.text
            font.pixelSize: Theme.titleText
            font.weight: Font.DemiBold
            horizontalAlignment: TextInput.AlignRight
            inputMethodHints: Qt.ImhFormattedNumbersOnly
            maximumLength: 16
            echoMode: pad.secret ? TextInput.Password : TextInput.Normal
            Accessible.name: pad.label
            onAccepted: pad.accepted()

            background: Surface {
                border.color: input.activeFocus ? Theme.accent : Theme.outline
                border.width: input.activeFocus ? 2 : 1

                BodyText {
                    anchors.verticalCenter: parent.verticalCenter
                    x: Theme.margin
                    visible: input.contentWidth + width < input.width - 3 * Theme.margin
                    text: pad.label
                    quiet: true
                }
            }
        }

        Repeater {
            model: ["1", "2", "3", "4", "5", "6", "7", "8", "9", pad.secret ? "C" : pad.decimalPoint, "0", ""]

            ActionButton {
                required property string modelData

                objectName: "key" + modelData
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredWidth: (pad.width - 2 * Theme.gap) / 3
                text: modelData
                glyph: modelData === "" ? "backspace" : ""
                label: modelData === "" ? qsTr("Delete the last digit") : modelData
                textSize: modelData === "" ? Theme.bodyText : 24
                focusPolicy: Qt.NoFocus
                onClicked: input.text = modelData === "" ? input.text.slice(0, -1) : modelData === "C" ? "" : input.text + modelData
            }
        }
    }
}
