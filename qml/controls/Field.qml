import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A text field under its label.
FocusScope {
    id: field

    property string label
    // Otherwise only a screen reader tells it.
    property bool showsLabel: true
    property string hint
    property bool secret: false
    property alias text: input.text
    // So that typing replaces what it holds.
    property bool selectsOnFocus: false
    // For a button that lies on its end.
    property int endRoom: Theme.margin

    signal accepted
    signal edited

    Layout.fillWidth: true
    Layout.preferredWidth: 1
    implicitHeight: (showsLabel ? 20 : 0) + Theme.touchSize

    BodyText {
        width: parent.width
        visible: field.showsLabel
        text: field.label
        quiet: true
        font.pixelSize: Theme.smallText
        font.weight: Font.Medium
    }

    TextField {
        id: input

        anchors.bottom: parent.bottom
        width: parent.width
        height: Theme.touchSize
        focus: true
        leftPadding: Theme.margin
        rightPadding: field.endRoom
        color: Theme.text
        selectionColor: Theme.accent
        selectedTextColor: Theme.textOnAccent
        placeholderText: field.hint
        placeholderTextColor: Theme.quietText
        font.pixelSize: Theme.bodyText
        echoMode: field.secret ? TextInput.Password : TextInput.Normal
        Accessible.name: field.label
        onAccepted: field.accepted()
        onTextEdited: field.edited()
        onActiveFocusChanged: {
            if (activeFocus && (field.selectsOnFocus || focusReason === Qt.TabFocusReason))
                selectAll();
        }
        onReleased: {
            if (field.selectsOnFocus)
                selectAll();
        }

        background: Surface {
            radius: Theme.gap
            border.color: input.activeFocus ? Theme.accent : Theme.outline
            border.width: input.activeFocus ? 2 : 1
        }
    }
}
