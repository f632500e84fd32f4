import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

Rectangle {
    id: bar

    required property AppFlow app
    required property bool showsSales

    signal sellChosen
    signal salesChosen
    signal importChosen
    signal scalesChosen
    signal joinChosen

    function closePopups(): void {
        menu.close();
        chip.closeDetails();
    }

    implicitHeight: 64
    color: Theme.surface

    Rectangle {
        anchors.bottom: parent.bottom
        width: parent.width
        height: 1
        color: Theme.line
    }

    Shortcut {
        sequence: "F10"
        onActivated: menu.open()
    }

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Column {
            Layout.preferredWidth: Math.min(280, Math.max(shop.implicitWidth, till.implicitWidth))
            Layout.rightMargin: Theme.wideMargin

            BodyText {
                id: shop

                width: parent.width
                text: bar.app.shopName
                font.pixelSize: 18
                font.weight: Font.Bold
            }

            BodyText {
                id: till

                width: parent.width
                text: bar.app.tillCode + " · " + bar.app.counter.staffName
                quiet: true
                font.pixelSize: Theme.smallText
            }
        }

        ActionButton {
            objectName: "showSell"
            look: bar.showsSales ? ActionButton.Bare : ActionButton.Plain
            glyph: "point_of_sale"
            text: qsTr("Sell")
            ink: bar.showsSales ? Theme.quietText : Theme.text
            onClicked: bar.sellChosen()
        }

        ActionButton {
            objectName: "showSales"
            look: bar.showsSales ? ActionButton.Plain : ActionButton.Bare
            glyph: "receipt_long"
            text: qsTr("Receipts")
            ink: bar.showsSales ? Theme.text : Theme.quietText
            onClicked: bar.salesChosen()
        }

        Item {
            Layout.fillWidth: true
        }

        SyncChip {
            id: chip

            sync: bar.app.counter.sync
            canJoin: !bar.app.isDemo
            onJoinChosen: bar.joinChosen()
        }

        ActionButton {
            objectName: "menu"
            look: ActionButton.Bare
            glyph: "menu"
            label: qsTr("Menu")
            onClicked: menu.open()

            Menu {
                id: menu

                x: parent.width - width
                y: parent.height + Theme.gap
                width: 264
                padding: 4
                background: Surface {
                    border.color: Theme.outline
                }

                MenuEntry {
                    objectName: "importProducts"
                    glyph: "upload_file"
                    text: qsTr("Import products")
                    onTriggered: bar.importChosen()
                }

                MenuEntry {
                    objectName: "scaleLabels"
                    glyph: "scale"
                    text: qsTr("Scale labels")
                    onTriggered: bar.scalesChosen()
                }

                MenuEntry {
                    objectName: "switchTheme"
                    glyph: bar.app.dark ? "light_mode" : "dark_mode"
                    text: bar.app.dark ? qsTr("Light colours") : qsTr("Dark colours")
                    onTriggered: bar.app.dark = !bar.app.dark
                }

                MenuEntry {
                    objectName: "signOut"
                    glyph: "logout"
                    text: bar.app.isDemo ? qsTr("Leave the demo") : qsTr("Sign out")
                    onTriggered: bar.app.signOut()
                }
            }
        }
    }
}
