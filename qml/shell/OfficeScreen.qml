pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic

import Evertill
import Evertill.Views

// The back office: a rail of sections, and one of them.
FocusScope {
    id: screen

    enum Section { Products, Stock, Reports, Offers, Lists, Import, ApiKeys, Balances }

    required property BackOffice office
    required property BalancesController balances
    required property BalancesInUse inUse
    required property Session session
    required property ProductEditor editor
    required property SyncController sync
    required property string decimalPoint
    property int section: OfficeScreen.Products

    signal sellChosen

    function show(chosen: int): void {
        section = chosen;
        office.work.clear();
        sections.children[chosen].forceActiveFocus();
    }

    function count(productId: string): void {
        show(OfficeScreen.Stock);
        stockScreen.show(StockScreen.Count);
        office.stock.askAbout(productId);
    }

    component Entry: AbstractButton {
        id: entry

        required property int section
        required property string glyph
        readonly property bool isChosen: screen.section === section

        objectName: "section " + text
        visible: screen.session.mayTrade || section === OfficeScreen.Reports
        implicitWidth: 72
        implicitHeight: 64
        focusPolicy: Qt.TabFocus
        Accessible.name: text
        Keys.onReturnPressed: clicked()
        onClicked: screen.show(section)

        contentItem: Column {
            topPadding: 10
            spacing: 2

            Icon {
                anchors.horizontalCenter: parent.horizontalCenter
                text: entry.glyph
                color: entry.isChosen ? Theme.accent : Theme.quietText
            }

            BodyText {
                width: entry.width
                text: entry.text
                color: entry.isChosen ? Theme.accent : Theme.quietText
                font.pixelSize: Theme.smallText
                font.weight: Font.DemiBold
                horizontalAlignment: Text.AlignHCenter
            }
        }

        background: Rectangle {
            radius: Theme.radius
            color: entry.down ? Theme.pressed : entry.isChosen ? Theme.accentWash : "transparent"

            FocusRing {
                visible: entry.visualFocus
            }
        }

        Shortcut {
            sequence: "Alt+" + (entry.section + 1)
            enabled: entry.visible
            onActivated: entry.clicked()
        }
    }

    Binding {
        target: screen.office
        property: "takesScans"
        value: screen.visible && (screen.section === OfficeScreen.Products || screen.section === OfficeScreen.Stock
                                  || screen.section === OfficeScreen.Balances)
    }

    Connections {
        function onScanned(code: string): void {
            if (productSheet.visible)
                productSheet.addBarcode(code);
            else if (Forms.open === 0 && screen.section === OfficeScreen.Stock)
                stockScreen.scan(code);
            else if (Forms.open === 0 && screen.section === OfficeScreen.Balances)
                screen.balances.scan(code);
            else if (Forms.open === 0)
                products.scan(code);
        }

        target: screen.office
    }

    Column {
        x: Theme.gap
        y: Theme.margin
        spacing: 4

        Entry {
            section: OfficeScreen.Products
            glyph: "sell"
            text: qsTr("Products")
        }

        Entry {
            section: OfficeScreen.Stock
            glyph: "inventory_2"
            text: qsTr("Stock")
        }

        Entry {
            section: OfficeScreen.Reports
            glyph: "bar_chart"
            text: qsTr("Reports")
        }

        Entry {
            section: OfficeScreen.Offers
            glyph: "percent"
            text: qsTr("Offers")
        }

        Entry {
            section: OfficeScreen.Lists
            glyph: "format_list_bulleted"
            text: qsTr("Lists")
        }

        Entry {
            section: OfficeScreen.Import
            glyph: "upload_file"
            text: qsTr("Import")
        }

        Entry {
            visible: screen.session.isOwner
            section: OfficeScreen.ApiKeys
            glyph: "vpn_key"
            text: qsTr("API keys", "on a narrow tab")
        }

        Entry {
            visible: screen.session.mayTrade && screen.inUse.any
            section: OfficeScreen.Balances
            glyph: "card_giftcard"
            text: qsTr("Balances")
        }
    }

    Item {
        id: sections

        anchors.fill: parent
        anchors.leftMargin: 72

        ProductsScreen {
            id: products
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Products
            catalogue: screen.office.catalogue
            bulkPrices: screen.office.bulkPrices
            productPrices: screen.office.productPrices
            editor: screen.editor
            sync: screen.sync
            session: screen.session
            exporter: screen.office.exporter
            decimalPoint: screen.decimalPoint
            onEditChosen: productSheet.edit()
        }

        StockScreen {
            id: stockScreen

            anchors.fill: parent
            visible: screen.section === OfficeScreen.Stock
            stock: screen.office.stock
            editor: screen.editor
            session: screen.session
            exporter: screen.office.exporter
            onEditChosen: productSheet.edit()
        }

        ReportsScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Reports
            reports: screen.office.reports
            offersBalances: screen.inUse.any
            session: screen.session
            exporter: screen.office.exporter
        }

        OffersScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Offers
            offers: screen.office.offers
        }

        ListsScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Lists
            lists: screen.office.lists
            session: screen.session
            exporter: screen.office.exporter
        }

        ImportScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Import
            importer: screen.office.importer
            session: screen.session
            exporter: screen.office.exporter
            onSellChosen: screen.sellChosen()
        }

        KeysScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.ApiKeys
            keys: screen.office.keys
            sync: screen.sync
            session: screen.session
            exporter: screen.office.exporter
        }

        BalancesScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Balances
            balances: screen.balances
            inUse: screen.inUse
            exporter: screen.office.exporter
            decimalPoint: screen.decimalPoint
            onImportChosen: kind => {
                screen.office.importer.kind = kind;
                screen.show(OfficeScreen.Import);
            }
        }
    }

    ProductSheet {
        id: productSheet

        takesScans: screen.office.takesScans
        editor: screen.editor
        sync: screen.sync
    }
}
