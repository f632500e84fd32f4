import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The keyboard's shortcuts, the version, and the way to a support bundle.
Sheet {
    id: sheet

    required property AppFlow app

    title: qsTr("Keyboard shortcuts")
    width: 944
    onDismissed: close()
    Component.onCompleted: open()

    RowLayout {
        spacing: 32

        ShortcutList {
            title: qsTr("Getting about")
            shortcuts: [["F2 Ctrl+1", qsTr("Sell")], ["F7 Ctrl+2", qsTr("Receipts")], ["Ctrl+3", qsTr("Customers")],
                        ["Ctrl+4", qsTr("Shift")], ["Ctrl+5", qsTr("Back office")], ["Alt+1…9", qsTr("Back office sections")],
                        ["F10", qsTr("Menu")], ["F5", qsTr("Sync now")], ["Ctrl+G", qsTr("Lock, or switch person")],
                        ["Tab", qsTr("The next button or field")], ["Esc", qsTr("Go back, or dismiss")],
                        ["F1", qsTr("This help")]]
        }

        ShortcutList {
            title: qsTr("The basket")
            shortcuts: [["F4", qsTr("Go to its lines")], ["← →", qsTr("One less, or one more")],
                        ["Enter", qsTr("Type the quantity")], ["Delete", qsTr("Void the line")],
                        ["F3", qsTr("The line's price")], ["F6", qsTr("The line's discount")],
                        ["Ctrl+L", qsTr("The line's note")], ["F8", qsTr("The basket's discount")],
                        ["Ctrl+N", qsTr("The basket's note")], ["Ctrl+P", qsTr("Park")], ["Ctrl+R", qsTr("Recall")],
                        ["Ctrl+B", qsTr("Void the basket")], ["Ctrl+M", qsTr("The line's modifiers")], ["Ctrl+J", qsTr("Payout")]]
        }

        ColumnLayout {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            Layout.alignment: Qt.AlignTop
            spacing: Theme.wideMargin

            ShortcutList {
                title: qsTr("Products")
                shortcuts: [["Enter", qsTr("Add the first match")], ["↓", qsTr("Go to the tiles")],
                            ["Ctrl+E", qsTr("Change a tile's product")], ["Ctrl+O", qsTr("Other item")],
                            ["Insert", qsTr("Add an unknown code's product")], ["Ctrl+K", qsTr("Price check")]]
            }

            ShortcutList {
                title: qsTr("Paying")
                shortcuts: [["F12", qsTr("Start paying")], ["Enter", qsTr("Typed or exact cash")], ["F9", qsTr("Card")],
                            ["Ctrl+S", qsTr("Split")], ["Ctrl+T", qsTr("Tip")], ["Ctrl+D", qsTr("Cashback")],
                            ["Ctrl+I", qsTr("Gift card")]]
            }
        }
    }

    RowLayout {
        spacing: Theme.margin

        Prose {
            text: "Evertill " + Application.version
            font.pixelSize: 14
        }

        ActionButton {
            objectName: "supportBundle"
            glyph: "support"
            text: qsTr("Support bundle")
            onClicked: support.open()
        }
    }

    SupportSheet {
        id: support

        app: sheet.app
    }
}
