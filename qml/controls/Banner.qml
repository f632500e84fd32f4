import QtQuick
import QtQuick.Layouts
import Evertill

// Says what went wrong, or what went well. It shows only while it has text.
Rectangle {
    id: banner

    property string text
    property bool dismissable: false
    // For what must not be missed at a glance.
    property bool loud: false
    property bool good: false
    // With `good`: the work is done, but what it has found may be bad news.
    property bool neutral: false
    // The text of a button that deals with it.
    property string action
    property string glyph: good ? "check_circle_outline" : "error_outline"
    readonly property color ink: loud ? Theme.surface : !good ? Theme.danger : neutral ? Theme.text : Theme.accent

    signal dismissed
    signal acted

    Layout.fillWidth: true
    implicitHeight: Math.max(action === "" ? Theme.touchSize : Theme.touchSize + Theme.gap, message.implicitHeight + Theme.wideMargin)
    visible: text !== ""
    radius: Theme.radius
    color: loud ? Theme.danger : !good ? Theme.dangerWash : neutral ? Theme.sunken : Theme.accentWash
    Accessible.role: Accessible.AlertMessage
    Accessible.name: text

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: banner.dismissable ? 0 : banner.action === "" ? Theme.margin : 4
        spacing: 12

        Icon {
            text: banner.glyph
            color: banner.ink
        }

        BodyText {
            id: message

            Layout.fillWidth: true
            text: banner.text
            color: banner.ink
            font.weight: Font.Medium
            wrapMode: Text.Wrap
            maximumLineCount: 12
        }

        ActionButton {
            objectName: banner.objectName + " action"
            visible: text !== ""
            look: ActionButton.Raised
            text: banner.action
            textSize: 14
            onClicked: banner.acted()
        }

        ActionButton {
            visible: banner.dismissable
            look: ActionButton.Bare
            glyph: "close"
            label: qsTr("Dismiss")
            ink: banner.ink
            onClicked: banner.dismissed()
        }
    }
}
