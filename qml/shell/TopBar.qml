pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

Rectangle {
    id: bar

    required property AppFlow app
    // A CounterScreen.Page.
    required property int page
    readonly property Session session: app.counter.session

    signal pageChosen(int page)
    // An OfficeScreen.Section.
    signal sectionChosen(int section)
    signal ownPinChosen
    signal preferencesChosen
    signal helpChosen

    function closePopups(): void {
        menu.close();
    }

    component Tab: ActionButton {
        id: tab

        required property int page
        required property string symbol
        property alias keys: shortcut.sequences

        look: bar.page === page ? ActionButton.Plain : ActionButton.Bare
        glyph: bar.width >= 1240 ? symbol : ""
        ink: bar.page === page ? Theme.text : Theme.quietText
        onClicked: bar.pageChosen(page)

        Shortcut {
            id: shortcut

            enabled: tab.visible
            onActivated: tab.clicked()
        }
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

    Shortcut {
        sequence: "Ctrl+G"
        onActivated: bar.app.lock()
    }

    RowLayout {
        anchors.fill: parent
        anchors.leftMargin: Theme.margin
        anchors.rightMargin: Theme.gap
        spacing: Theme.gap

        Column {
            Layout.preferredWidth: Math.min(bar.width * 0.17, Math.ceil(Math.max(shop.implicitWidth, till.implicitWidth)))
            Layout.rightMargin: Theme.gap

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
                text: bar.app.tillCode + " · " + bar.app.counter.session.name
                quiet: true
                font.pixelSize: Theme.smallText
            }
        }

        Tab {
            objectName: "showSell"
            visible: bar.session.maySell || bar.session.mayReadBooks
            page: bar.session.maySell ? CounterScreen.Sell : CounterScreen.Office
            keys: ["Ctrl+1", "F2"]
            symbol: bar.session.maySell ? "point_of_sale" : "storefront"
            text: bar.session.maySell ? qsTr("Sell") : qsTr("Back office")
        }

        Tab {
            objectName: "showSales"
            page: CounterScreen.Receipts
            keys: ["Ctrl+2", "F7"]
            symbol: "receipt_long"
            text: qsTr("Receipts")
        }

        Tab {
            objectName: "showCustomers"
            visible: bar.session.mayTrade
            page: CounterScreen.Customers
            keys: ["Ctrl+3"]
            symbol: "people_outline"
            text: qsTr("Customers")
        }

        Tab {
            objectName: "showShift"
            page: CounterScreen.Shift
            keys: ["Ctrl+4"]
            symbol: "schedule"
            text: qsTr("Shift")
        }

        Item {
            Layout.fillWidth: true
        }

        ActionButton {
            objectName: "reviewBadge"
            visible: bar.app.counter.review.waiting > 0
            glyph: "flag"
            text: bar.app.counter.review.waiting
            label: qsTr("To review: %1").arg(text)
            ink: Theme.danger
            onClicked: bar.sectionChosen(OfficeScreen.Review)
        }

        SyncChip {
            sync: bar.app.counter.sync
            onClicked: bar.pageChosen(CounterScreen.Sync)
        }

        ActionButton {
            objectName: "lock"
            Layout.rightMargin: -Theme.gap
            look: ActionButton.Bare
            glyph: "lock_outline"
            label: qsTr("Lock, or switch person")
            onClicked: bar.app.lock()
        }

        ActionButton {
            objectName: "menu"
            look: ActionButton.Bare
            glyph: "menu"
            label: qsTr("Menu")
            onClicked: menu.open()

            MainMenu {
                id: menu

                x: parent.width - width
                y: parent.height + Theme.gap
                app: bar.app
                onPageChosen: page => bar.pageChosen(page)
                onSectionChosen: section => bar.sectionChosen(section)
                onOwnPinChosen: bar.ownPinChosen()
                onPreferencesChosen: bar.preferencesChosen()
                onHelpChosen: bar.helpChosen()
            }
        }
    }
}
