import QtQuick
import QtQuick.Controls.Basic
import Evertill

AbstractButton {
    id: button

    enum Look { Primary, Plain, Bare, Raised, Chosen }

    property int look: ActionButton.Plain
    property string glyph
    // A dot before the text.
    property color mark: "transparent"
    // Says what a button with only an icon does.
    property string label: text
    property bool showsFocus: visualFocus
    property int textSize: Theme.bodyText
    // Otherwise only Space presses it, and Enter gives returned().
    property bool takesReturn: true
    readonly property bool isPrimary: look === ActionButton.Primary && enabled
    property color ink: isPrimary ? Theme.textOnAccent
                      : look === ActionButton.Chosen ? Theme.surface : enabled ? Theme.text : Theme.outline

    signal returned

    implicitWidth: Math.max(Theme.touchSize, implicitContentWidth + (text === "" ? 0 : 2 * Theme.margin))
    implicitHeight: Theme.touchSize
    // A tap leaves the keyboard where it was.
    focusPolicy: Qt.TabFocus
    Accessible.name: label
    Accessible.role: Accessible.Button
    Keys.onReturnPressed: takesReturn ? clicked() : returned()
    Keys.onEnterPressed: takesReturn ? clicked() : returned()

    contentItem: Item {
        id: face

        readonly property real beside: (button.mark.a > 0 ? 2 * Theme.gap : 0)
                                       + (button.glyph === "" ? 0 : symbol.implicitWidth + (button.text === "" ? 0 : Theme.gap))

        implicitWidth: beside + words.implicitWidth

        Row {
            anchors.centerIn: parent
            spacing: Theme.gap

            Rectangle {
                anchors.verticalCenter: parent.verticalCenter
                width: Theme.gap
                height: Theme.gap
                radius: 4
                visible: button.mark.a > 0
                color: button.mark
            }

            Icon {
                id: symbol

                anchors.verticalCenter: parent.verticalCenter
                visible: text !== ""
                text: button.glyph
                color: button.ink
                size: button.textSize + 6
            }

            BodyText {
                id: words

                anchors.verticalCenter: parent.verticalCenter
                width: Math.min(Math.ceil(implicitWidth), button.width - face.beside - Theme.gap)
                visible: text !== ""
                text: button.text
                color: button.ink
                font.pixelSize: button.textSize
                font.weight: Font.DemiBold
            }
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: button.isPrimary ? (button.down ? Theme.accentPressed : Theme.accent)
             : button.look === ActionButton.Chosen ? Theme.text
             : button.down ? Theme.pressed
             : button.look === ActionButton.Bare ? "transparent"
             : button.look === ActionButton.Raised ? Theme.surface : Theme.sunken
        border.color: Theme.line
        border.width: button.look === ActionButton.Raised ? 1 : 0

        FocusRing {
            visible: button.showsFocus
            border.color: button.look === ActionButton.Chosen ? Theme.accent : Theme.text
        }
    }
}
