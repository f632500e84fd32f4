import QtQuick
import Evertill
import Evertill.Views

// The back office: a rail of sections, and one of them.
FocusScope {
    id: screen

    // In the order of the rail, and of the screens below.
    enum Section { Home, Products, Stock, Purchasing, Offers, Reports, Books, Review, Audit, Stores, Balances, People, Permissions, Tills, Lists,
                   Import, ApiKeys, Settings }

    required property AppFlow app
    readonly property Counter counter: app.counter
    readonly property BackOffice office: counter.office
    readonly property Session session: counter.session
    // None until show() is first called.
    property int section: -1

    signal sellChosen
    signal receiptChosen(string number)
    signal personChosen(var person, bool own)
    signal shiftsChosen
    signal shareChosen
    signal backupsChosen
    // Something else is now under the finger.
    signal rearranged

    // Only People opens on a PIN, so that a manager can unlock a cashier's.
    function show(chosen: int): void {
        if (chosen !== OfficeScreen.People && !session.gavePassword) {
            session.withPassword(() => show(chosen));
            return;
        }
        section = chosen;
        office.work.clear();
        sections.children[section].forceActiveFocus();
    }

    function showStock(tab: int): void {
        show(OfficeScreen.Stock);
        stockScreen.show(tab);
    }

    function inviteTill(): void {
        tillsScreen.invite();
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
                screen.counter.balances.scan(code);
            else if (Forms.open === 0)
                products.scan(code);
        }

        target: screen.office
    }

    Connections {
        function onPlaceChosen(place: int, subject: string): void {
            if (place === HomeController.Receipts) {
                screen.receiptChosen(subject);
            } else if (place === HomeController.Stores || place === HomeController.Shifts) {
                screen.office.stores.aimAt(place === HomeController.Shifts ? StoresController.Shifts : StoresController.Notices, subject);
                if (rail.offersStores)
                    screen.show(OfficeScreen.Stores);
                else
                    screen.shiftsChosen();
            } else if (place === HomeController.Review) {
                screen.show(OfficeScreen.Review);
            } else if (place === HomeController.Tills) {
                screen.show(screen.session.isOwner ? OfficeScreen.Tills : OfficeScreen.Reports);
            } else if (place === HomeController.Orders) {
                purchasing.tab = PurchasingScreen.Orders;
                screen.show(OfficeScreen.Purchasing);
            } else {
                screen.showStock(place === HomeController.Papers ? StockScreen.Papers : place === HomeController.Stocktake ? StockScreen.Stocktake : StockScreen.Low);
            }
        }

        target: screen.office.home
    }

    OfficeRail {
        id: rail

        x: 4
        y: Theme.gap
        width: isWide ? 200 : 100
        height: parent.height - 2 * y
        session: screen.session
        section: screen.section
        isWide: screen.width >= 1440
        offersBalances: screen.counter.balancesInUse.any
        offersStores: screen.counter.sync.joined && screen.office.stores.isOfUse
        toReview: screen.counter.review.waiting
        onChosen: section => screen.show(section)
    }

    Item {
        id: sections

        anchors.fill: parent
        anchors.leftMargin: rail.width - 8

        HomeScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Home
            home: screen.office.home
        }

        ProductsScreen {
            id: products

            anchors.fill: parent
            visible: screen.section === OfficeScreen.Products
            office: screen.office
            editor: screen.counter.editor
            sync: screen.counter.sync
            session: screen.session
            decimalPoint: screen.counter.decimalPoint
            onEditChosen: productSheet.edit()
        }

        StockScreen {
            id: stockScreen

            anchors.fill: parent
            visible: screen.section === OfficeScreen.Stock
            office: screen.office
            editor: screen.counter.editor
            session: screen.session
            onEditChosen: productSheet.edit()
        }

        PurchasingScreen {
            id: purchasing

            anchors.fill: parent
            visible: screen.section === OfficeScreen.Purchasing
            draft: screen.office.draft
            orders: screen.office.orders
            exporter: screen.office.exporter
            onReceiveChosen: orderId => {
                screen.show(OfficeScreen.Stock);
                stockScreen.receive(orderId);
            }
        }

        OffersScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Offers
            offers: screen.office.offers
        }

        ReportsScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Reports
            reports: screen.office.reports
            offersStores: screen.office.stores.isOfUse
            offersBalances: screen.counter.balancesInUse.any
            session: screen.session
            exporter: screen.office.exporter
        }

        BooksScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Books
            journal: screen.office.journal
            invoices: screen.office.invoices
            session: screen.session
            exporter: screen.office.exporter
        }

        ReviewScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Review
            review: screen.counter.review
            session: screen.session
            exporter: screen.office.exporter
            onReceiptChosen: number => screen.receiptChosen(number)
            onCountChosen: productId => {
                screen.showStock(StockScreen.Count);
                screen.office.stock.askAbout(productId);
            }
            onRearranged: screen.rearranged()
        }

        AuditScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Audit
            audit: screen.counter.audit
            session: screen.session
            exporter: screen.office.exporter
            onReceiptChosen: number => screen.receiptChosen(number)
            onRearranged: screen.rearranged()
        }

        StoresScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Stores
            stores: screen.office.stores
            session: screen.session
            exporter: screen.office.exporter
        }

        BalancesScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Balances
            balances: screen.counter.balances
            inUse: screen.counter.balancesInUse
            exporter: screen.office.exporter
            decimalPoint: screen.counter.decimalPoint
            onImportChosen: kind => {
                screen.office.importer.kind = kind;
                screen.show(OfficeScreen.Import);
            }
        }

        PeopleScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.People
            people: screen.counter.people
            session: screen.session
            exporter: screen.office.exporter
            onEditChosen: (person, own) => screen.personChosen(person, own)
        }

        PermissionsScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Permissions
            permissions: screen.counter.permissions
            sync: screen.counter.sync
            tills: screen.counter.tills
        }

        TillsScreen {
            id: tillsScreen

            anchors.fill: parent
            visible: screen.section === OfficeScreen.Tills
            tills: screen.counter.tills
            invitation: screen.counter.invitation
            printing: screen.counter.printing
            sync: screen.counter.sync
            session: screen.session
            exporter: screen.office.exporter
            canShare: !screen.app.isDemo
            sharingProgress: screen.app.ownServer.progress
            onShareChosen: screen.shareChosen()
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
            sync: screen.counter.sync
            session: screen.session
            exporter: screen.office.exporter
        }

        SettingsScreen {
            anchors.fill: parent
            visible: screen.section === OfficeScreen.Settings
            printing: screen.counter.printing
            session: screen.session
            settings: screen.counter.settings
            terminalSetup: screen.counter.terminalSetup
            scaleSetup: screen.counter.scaleSetup
            scannerTest: screen.counter.scannerTest
            files: screen.counter.sync.files
            onBackupsChosen: screen.backupsChosen()
        }
    }

    ProductSheet {
        id: productSheet

        takesScans: screen.office.takesScans
        editor: screen.counter.editor
        sync: screen.counter.sync
    }
}
