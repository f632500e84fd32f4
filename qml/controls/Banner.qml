import QtQuick
import QtQuick.Layouts
import Evertill

// Says what went wrong. It shows only while it has text.
Rectangle {
    id: banner

    property string text
    property bool dismissable: false
    // For what must not be missed at a glance.
    property bool loud: false
    readonly property color ink: loud ? Theme.surface : Theme.danger

    signal dismissed

    Layout.fillWidth: true
    implicitHeight: Math.max(Theme.touchSize, message.implicitHeight + Theme.wideMargin)
    visible: text !== ""
    radius: Theme.radius
    color: loud ? Theme.danger : Theme.dangerWash
    Accessible.role: Accessible.AlertMessage
    Accessible.name: text

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: banner.dismissable ? 0 : Theme.margin
        spacing: 12

        Icon {
            text: "error_outline"
            color: banner.ink
        }

        BodyText {
            id: message

            Layout.fillWidth: true
            text: banner.text
            color: banner.ink
            font.weight: Font.Medium
            wrapMode: Text.Wrap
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
