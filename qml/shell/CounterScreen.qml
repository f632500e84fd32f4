import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Evertill
import Evertill.Views

// All that a signed-in person sees: the bar, and one page under it.
FocusScope {
    id: screen

    enum Page { Sell, Receipts, Customers, Shift, Review, Sync, Settings, People, Tills, Audit, Office }

    required property AppFlow app
    readonly property Counter counter: app.counter
    readonly property Session session: counter.session
    readonly property bool gavePassword: session.gavePassword
    // What a password manager types into the form must not be taken for a barcode.
    readonly property bool takesScans: !joinSheet.visible && !personSheet.visible && !session.asksPassword
    readonly property bool showsDialog: T.Overlay.overlay?.visible ?? false
    property int page: CounterScreen.Sell

    signal preferencesChosen
    signal helpChosen

function isBackOffice(which: int): bool {
        return which === CounterScreen.Review || which === CounterScreen.Settings || which === CounterScreen.Tills
            || which === CounterScreen.Audit || which === CounterScreen.Office;
    }

    function show(chosen: int): void {
        if (isBackOffice(chosen) && !session.gavePassword) {
            session.withPassword(() => show(chosen));
            return;
        }
        page = chosen;
        if (page === CounterScreen.Sell)
            saleScreen.focusDefault();
        if (page === CounterScreen.Office) {
            if (!office.item)
                office.setSource("OfficeScreen.qml", { "counter": counter });
            const loaded = office.item as OfficeScreen;
            loaded.show(loaded.section);
        }
    }

    function importFile(ofCustomers: bool): void {
        session.withPassword(() => {
            counter.office.importer.ofCustomers = ofCustomers;
            show(CounterScreen.Office);
            (office.item as OfficeScreen).show(OfficeScreen.Import);
        });
    }

    function editPerson(person: var, own: bool): void {
        session.withPassword(() => personSheet.edit(person, own));
    }

    function sell(): void {
        show(CounterScreen.Sell);
    }

    function findReceipt(number: string): void {
        show(CounterScreen.Receipts);
        salesScreen.find(number);
    }

    focus: true
    Keys.onEscapePressed: sell()
    onGavePasswordChanged: {
        if (!gavePassword && isBackOffice(page))
            sell();
    }
    onShowsDialogChanged: {
        if (!showsDialog)
            doubleTap.restart();
    }

    Connections {
        function onScanned(): void {
            bar.closePopups();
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

    Shortcut {
        sequence: "Ctrl+5"
        enabled: screen.session.isManager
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
            onImportChosen: screen.importFile(false)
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
                counter: screen.counter
                onImportChosen: screen.importFile(false)
                onOwnPinChosen: screen.editPerson(screen.counter.people.own, true)
                onCustomerChosen: screen.show(CounterScreen.Customers)
                onShiftChosen: drawerSheet.begin(DrawerSheet.Open)
                onRearranged: doubleTap.restart()
            }

            SalesScreen {
                id: salesScreen

                anchors.fill: parent
                visible: screen.page === CounterScreen.Receipts
                counter: screen.counter
                onReturnChosen: {
                    counter.sale.beginReturn();
                    screen.sell();
                    doubleTap.restart();
                }
            }

            CustomersScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Customers
                counter: screen.counter
                onImportChosen: screen.importFile(true)
                onAttached: {
                    screen.sell();
                    doubleTap.restart();
                }
                onReceiptChosen: number => screen.findReceipt(number)
            }

            ShiftScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Shift
                counter: screen.counter
                onTaskChosen: task => drawerSheet.begin(task)
            }

            ReviewScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Review
                counter: screen.counter
                review: screen.counter.review
                onRearranged: doubleTap.restart()
            }

            SyncScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Sync
                sync: screen.counter.sync
                details: screen.counter.syncDetails
                canJoin: !screen.app.isDemo && screen.session.isOwner
                canSetDays: screen.session.isManager
                recoveryCodeIsUnseen: screen.app.recoveryCodeIsUnseen
                counter: screen.counter
                onJoinChosen: joinSheet.open()
            }

            SettingsScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Settings
                counter: screen.counter
            }

            PeopleScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.People
                counter: screen.counter
                onEditChosen: (person, own) => screen.editPerson(person, own)
            }

            TillsScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Tills
                counter: screen.counter
            }

            AuditScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Audit
                counter: screen.counter
                onReceiptChosen: number => screen.findReceipt(number)
                onRearranged: doubleTap.restart()
            }

            // Made when first wanted, so that the till starts sooner.
            Loader {
                id: office

                anchors.fill: parent
                visible: screen.page === CounterScreen.Office
                onLoaded: (item as OfficeScreen).sellChosen.connect(screen.sell)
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
    }

    Loader {
        active: screen.counter.settings.customerDisplay
        Component.onCompleted: setSource("../selling/CustomerDisplay.qml", { "app": screen.app, "counter": screen.counter })
    }

    QuestionSheet {
        question: screen.counter.question
        decimalPoint: screen.counter.decimalPoint
    }

    ApprovalSheet {
        approval: screen.counter.approval
    }

    PasswordSheet {
        session: screen.session
    }

    PersonSheet {
        id: personSheet

        counter: screen.counter
    }

    DrawerSheet {
        id: drawerSheet

        counter: screen.counter
    }

    JoinSheet {
        id: joinSheet

        app: screen.app
    }
}
