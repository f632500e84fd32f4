import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import QtQuick.Templates as T
import Evertill

// A dialog in the middle of the window. Escape and its cross ask its owner to close it.
Popup {
    id: sheet

    default property alias content: column.data
    property string title
    // Its height once it had settled. From then on its top stays put, or a message would move keys from under a finger.
    property real settledHeight: -1
    readonly property real room: parent?.height ?? 0

    signal dismissed

    parent: T.Overlay.overlay
    x: Math.round(((parent?.width ?? 0) - width) / 2)
    y: Math.round(Math.min((room - (settledHeight < 0 ? height : settledHeight)) / 2,
                           Math.max((room - height) / 2, room - height - Theme.margin))) - Forms.lift
    width: 480
    padding: Theme.wideMargin
    topPadding: Theme.margin
    modal: true
    focus: true
    closePolicy: Popup.NoAutoClose
    // Or Escape would never reach one that has no field.
    onOpened: {
        if (!activeFocus || column.Window.activeFocusItem === column.parent)
            column.forceActiveFocus();
    }
    onClosed: settledHeight = -1
    background: Surface {}
    T.Overlay.modal: Rectangle {
        color: Theme.scrim
    }

    contentItem: ColumnLayout {
        id: column

        spacing: Theme.margin
        Accessible.role: Accessible.Dialog
        Accessible.name: sheet.title
        Keys.onEscapePressed: sheet.dismissed()

        Timer {
            running: sheet.opened && sheet.settledHeight < 0
            interval: 400
            onTriggered: sheet.settledHeight = sheet.height
        }

        RowLayout {
            BodyText {
                Layout.fillWidth: true
                text: sheet.title
                font.pixelSize: Theme.largeText
                font.weight: Font.DemiBold
            }

            ActionButton {
                objectName: "closeSheet"
                Layout.rightMargin: -12
                look: ActionButton.Bare
                glyph: "close"
                label: qsTr("Close")
                onClicked: sheet.dismissed()
            }
        }
    }
}
