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

    signal dismissed

    parent: T.Overlay.overlay
    x: Math.round(((parent?.width ?? 0) - width) / 2)
    y: centre.y - Forms.lift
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

        SteadyCentre {
            id: centre

            room: sheet.parent?.height ?? 0
            size: sheet.implicitHeight
            shown: sheet.opened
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
