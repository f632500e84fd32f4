import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Evertill
import Evertill.Views

// All that a signed-in person sees: the bar, and one page under it.
FocusScope {
    id: screen

    enum Page { Sell, Receipts, Customers, Shift, Sync, Office }

    required property AppFlow app
    readonly property Counter counter: app.counter
    readonly property Session session: counter.session
    readonly property bool gavePassword: session.gavePassword
    // What a password manager types into the form must not be taken for a barcode.
    readonly property bool takesScans: !joinSheet.visible && !ownServerSheet.visible && !personSheet.visible && !session.asksPassword
    readonly property bool showsDialog: T.Overlay.overlay?.visible ?? false
    property int page: CounterScreen.Sell

    signal preferencesChosen
    signal helpChosen

    function show(chosen: int): void {
        if (chosen === CounterScreen.Office) {
            showOffice((office.item as OfficeScreen)?.section ?? OfficeScreen.Home);
            return;
        }
        page = chosen;
        if (page === CounterScreen.Sell)
            saleScreen.focusDefault();
    }

    // With an OfficeScreen.Section.
    function showOffice(section: int): void {
        if (section !== OfficeScreen.People && !session.gavePassword) {
            session.withPassword(() => showOffice(section));
            return;
        }
        const isNew = !office.item;
        if (!isNew)
            (office.item as OfficeScreen).section = section;
        page = CounterScreen.Office;
        // Only once the page shows, or its screens would hear that they are hidden before they have their models.
        if (isNew)
            office.setSource("OfficeScreen.qml", { "app": app });
        (office.item as OfficeScreen).show(section);
    }

    function importFile(kind: int): void {
        session.withPassword(() => {
            counter.office.importer.kind = kind;
            showOffice(OfficeScreen.Import);
        });
    }

    function editPerson(person: var, own: bool): void {
        session.withPassword(() => personSheet.edit(person, own));
    }

    function sell(): void {
        show(session.maySell ? CounterScreen.Sell : session.gavePassword && session.mayReadBooks ? CounterScreen.Office : CounterScreen.Receipts);
    }

    function findReceipt(number: string): void {
        show(CounterScreen.Receipts);
        salesScreen.find(number);
    }

    function takeFirstStep(step: int): void {
        if (step === Checklist.Products)
            importFile(ImportController.Products);
        else if (step === Checklist.TestSale)
            sell();
        else
            showOffice(step === Checklist.People ? OfficeScreen.People : OfficeScreen.Settings);
    }

    focus: true
    Component.onCompleted: {
        if (!session.maySell)
            sell();
    }
    Keys.onEscapePressed: sell()
    onGavePasswordChanged: {
        if (!gavePassword && page === CounterScreen.Office && (office.item as OfficeScreen).section !== OfficeScreen.People)
            sell();
    }
    onShowsDialogChanged: {
        if (!showsDialog)
            doubleTap.restart();
    }

    Connections {
        function onScanned(): void {
            Forms.scanned();
            bar.closePopups();
            guide.close();
            if (Forms.open === 0)
                screen.sell();
        }

        function onReceiptScanned(number: string): void {
            if (Forms.open === 0)
                screen.findReceipt(number);
        }

        target: screen.counter.entry
    }

    Connections {
        function onRefunded(): void {
            salesScreen.find("");
        }

        function onExchangeBegun(): void {
            screen.sell();
        }

        target: screen.counter
    }

    Connections {
        function onSellChosen(): void {
            screen.sell();
        }

        function onReceiptChosen(number: string): void {
            screen.findReceipt(number);
        }

        function onPersonChosen(person: var, own: bool): void {
            screen.editPerson(person, own);
        }

        function onShiftsChosen(): void {
            screen.show(CounterScreen.Shift);
        }

        function onBackupsChosen(): void {
            screen.show(CounterScreen.Sync);
        }

        function onShareChosen(): void {
            ownServerSheet.open();
        }

        function onRearranged(): void {
            doubleTap.restart();
        }

        target: office.item as OfficeScreen
    }

    Shortcut {
        sequence: "Ctrl+5"
        enabled: screen.session.mayReadBooks
        onActivated: screen.show(CounterScreen.Office)
    }

    Shortcut {
        sequence: "F5"
        onActivated: screen.counter.sync.syncNow()
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        TopBar {
            id: bar

            Layout.fillWidth: true
            app: screen.app
            page: screen.page
            onPageChosen: page => screen.show(page)
            onPreferencesChosen: screen.preferencesChosen()
            onHelpChosen: screen.helpChosen()
            onSectionChosen: section => screen.showOffice(section)
            onOwnPinChosen: screen.editPerson(screen.counter.people.own, true)
        }

        Item {
            Layout.fillWidth: true
            Layout.fillHeight: true

            SaleScreen {
                id: saleScreen

                anchors.fill: parent
                visible: screen.page === CounterScreen.Sell
                focus: true
                sale: screen.counter.sale
                entry: screen.counter.entry
                session: screen.counter.session
                payment: screen.counter.payment
                balances: screen.counter.balancePayments
                storedValue: screen.counter.storedValue
                products: screen.counter.products
                printing: screen.counter.printing
                sync: screen.counter.sync
                syncDetails: screen.counter.syncDetails
                shifts: screen.counter.shifts
                editor: screen.counter.editor
                categories: screen.counter.categories
                decimalPoint: screen.counter.decimalPoint
                parked: screen.counter.parked
                priceCheck: screen.counter.priceCheck
                gettingStarted: guide.progress
                gettingStartedAction: guide.action
                onGettingStartedChosen: guide.act()
                onImportChosen: screen.importFile(ImportController.Products)
                onOwnPinChosen: screen.editPerson(screen.counter.people.own, true)
                onCustomerChosen: screen.show(CounterScreen.Customers)
                onShiftChosen: drawerSheet.begin(DrawerSheet.Open)
                onRearranged: doubleTap.restart()
            }

            SalesScreen {
                id: salesScreen

                anchors.fill: parent
                visible: screen.page === CounterScreen.Receipts
                sales: screen.counter.sales
                lookUp: screen.counter.receiptLookUp
                invoices: screen.counter.office.invoices
                refund: screen.counter.refund
                tenderChange: screen.counter.tenderChange
                printing: screen.counter.printing
                session: screen.counter.session
                exporter: screen.counter.office.exporter
                onReturnChosen: {
                    screen.counter.sale.beginReturn();
                    screen.sell();
                    doubleTap.restart();
                }
            }

            CustomersScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Customers
                customers: screen.counter.customers
                sale: screen.counter.sale
                session: screen.counter.session
                exporter: screen.counter.office.exporter
                inUse: screen.counter.balancesInUse
                history: screen.counter.customerHistory
                lookUp: screen.counter.purchaseLookUp
                privacy: screen.counter.privacy
                offersAllStores: screen.counter.sync.joined && screen.counter.office.stores.isOfUse
                onImportChosen: screen.importFile(ImportController.Customers)
                onPaymentChosen: customerId => {
                    screen.sell();
                    screen.counter.storedValue.askAccountPayment(customerId);
                }
                onAttached: {
                    screen.sell();
                    doubleTap.restart();
                }
                onReceiptChosen: number => screen.findReceipt(number)
            }

            ShiftScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Shift
                shifts: screen.counter.shifts
                syncDetails: screen.counter.syncDetails
                printing: screen.counter.printing
                session: screen.counter.session
                exporter: screen.counter.office.exporter
                onTaskChosen: task => drawerSheet.begin(task)
            }

            SyncScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Sync
                sync: screen.counter.sync
                details: screen.counter.syncDetails
                ownServer: screen.app.ownServer
                canJoin: !screen.app.isDemo && screen.session.isOwner
                canSetDays: screen.session.isManager
                recoveryCodeIsUnseen: screen.app.recoveryCodeIsUnseen
                session: screen.counter.session
                onJoinChosen: joinSheet.open()
                onOwnServerChosen: screen.session.withPassword(() => ownServerSheet.open())
            }

            // Made when first wanted, so that the till starts sooner.
            Loader {
                id: office

                anchors.fill: parent
                visible: screen.page === CounterScreen.Office
            }

            // After a payment, a dialog or a removed line, something else is under the finger. A second tap must not
            // hit it.
            MouseArea {
                objectName: "doubleTapGuard"
                anchors.fill: parent
                visible: doubleTap.running

                Timer {
                    id: doubleTap

                    interval: 400
                }
            }
        }

        TerminalStatus {
            Layout.margins: Theme.margin
            Layout.topMargin: 0
            terminal: screen.counter.payment.terminal
        }

        Banner {
            objectName: "newCards"
            Layout.margins: Theme.margin
            Layout.topMargin: 0
            text: screen.counter.newCards.words
            good: true
            glyph: "card_giftcard"
            action: qsTr("Print")
            dismissable: true
            onActed: screen.counter.newCards.print()
            onDismissed: screen.counter.newCards.dismiss()
        }
    }

    Loader {
        active: screen.counter.settings.customerDisplay
        Component.onCompleted: setSource("../selling/CustomerDisplay.qml", { "app": screen.app,
            "sale": screen.counter.sale,
            "settings": screen.counter.settings,
            "balances": screen.counter.balancePayments,
            "payment": screen.counter.payment })
    }

    GettingStarted {
        id: guide

        checklist: screen.counter.checklist
        syncDetails: screen.counter.syncDetails
        onStepChosen: step => screen.takeFirstStep(step)
    }

    QuestionSheet {
        question: screen.counter.question
        weigher: screen.counter.entry.weigher
        decimalPoint: screen.counter.decimalPoint
    }

    CardSheet {
        prompt: screen.counter.cardPrompt
    }

    ApprovalSheet {
        approval: screen.counter.approval
    }

    PasswordSheet {
        session: screen.session
    }

    PersonSheet {
        id: personSheet

        people: screen.counter.people
        session: screen.counter.session
    }

    DrawerSheet {
        id: drawerSheet

        parkedCount: screen.counter.parked.ownCount
        decimalPoint: screen.counter.decimalPoint
        shifts: screen.counter.shifts
        printing: screen.counter.printing
    }

    OwnServerSheet {
        id: ownServerSheet

        server: screen.app.ownServer
        session: screen.session
        onInviteChosen: {
            screen.showOffice(OfficeScreen.Tills);
            (office.item as OfficeScreen).inviteTill();
        }
    }

    JoinSheet {
        id: joinSheet

        app: screen.app
    }
}
