import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Evertill
import Evertill.Views

// All that a signed-in person sees: the bar, and one page under it.
FocusScope {
    id: screen

    enum Page { Sell, Receipts, Customers, Shift, Review, Sync, Settings }

    required property AppFlow app
    readonly property Counter counter: app.counter
    // What a password manager types into the form must not be taken for a barcode.
    readonly property bool takesScans: !joinSheet.visible
    readonly property bool showsDialog: T.Overlay.overlay?.visible ?? false
    property int page: CounterScreen.Sell

    function show(chosen: int): void {
        page = chosen;
        if (page === CounterScreen.Sell)
            saleScreen.focusDefault();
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
    onShowsDialogChanged: {
        if (!showsDialog)
            doubleTap.restart();
    }

    Connections {
        function onScanned(): void {
            bar.closePopups();
            importSheet.close();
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
        function onJoined(): void {
            joinSheet.close();
        }

        target: screen.app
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
            onImportChosen: importSheet.open()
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
                onImportChosen: importSheet.open()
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
                review: screen.counter.review
                onRearranged: doubleTap.restart()
            }

            SyncScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Sync
                sync: screen.counter.sync
                details: screen.counter.syncDetails
                canJoin: !screen.app.isDemo
                onJoinChosen: joinSheet.open()
            }

            SettingsScreen {
                anchors.fill: parent
                visible: screen.page === CounterScreen.Settings
                counter: screen.counter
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
        Component.onCompleted: setSource("CustomerDisplay.qml", { "app": screen.app, "counter": screen.counter })
    }

    QuestionSheet {
        question: screen.counter.question
        decimalPoint: screen.counter.decimalPoint
    }

    DrawerSheet {
        id: drawerSheet

        counter: screen.counter
    }

    ImportSheet {
        id: importSheet

        importer: screen.counter.importer
    }

    Sheet {
        id: joinSheet

        title: qsTr("Join a server")
        onAboutToShow: screen.app.clearError()
        onOpened: joinForm.reset()
        onDismissed: {
            screen.app.cancel();
            close();
        }

        Prose {
            text: qsTr("This shop and all of its sales go up to the server. Use the code that the server made for the shop's first till.")
        }

        JoinForm {
            id: joinForm

            app: screen.app
            onAbandoned: joinSheet.close()
        }
    }
}
