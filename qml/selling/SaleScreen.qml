import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Products, or the ways to pay, on the left; the basket, or the last sale's change, on the right.
FocusScope {
    id: screen

    required property SaleController sale
    required property ItemEntry entry
    required property Session session
    required property PaymentController payment
    required property BalancePayments balances
    required property StoredValueEntry storedValue
    required property ProductListModel products
    required property PrintController printing
    required property SyncController sync
    required property SyncDetails syncDetails
    required property ShiftListModel shifts
    required property ProductEditor editor
    required property CategoryListModel categories
    required property string decimalPoint
    required property ParkedListModel parked
    required property PriceChecker priceCheck
    // How far a new shop has come with its checklist, and the words of the button beside that. Empty for any other.
    property string gettingStarted
    property string gettingStartedAction
    readonly property bool paying: sale.phase === SaleController.Paying

    signal importChosen
    signal ownPinChosen
    signal customerChosen
    signal shiftChosen
    signal gettingStartedChosen
    // Something else is now under the finger.
    signal rearranged

    function focusDefault(): void {
        if (paying)
            tender.begin();
        else
            browser.focusSearch();
    }

    function addUnknown(): void {
        if (!entry.canAddProduct)
            actions.openOtherItem();
        else if (entry.pinIsEnough)
            newProduct.open();
        else
            session.withPassword(() => newProduct.open());
    }

    Component.onCompleted: {
        if (paying)
            tender.begin();
    }
    onPayingChanged: focusDefault()
    // One thing at a time, and the missed items last.
    Keys.onEscapePressed: {
        if (paying)
            payment.backToBasket();
        else if (products.search !== "")
            browser.clearSearch();
        else if (sale.problem !== "")
            sale.dismissProblem();
        else if (printing.problem !== "")
            printing.dismiss();
        else
            entry.dismissMissed();
    }
    // A letter that nothing else wants starts a search.
    Keys.onPressed: event => {
        event.accepted = !paying && event.text > " " && event.key !== Qt.Key_Delete && !(event.modifiers & Qt.ControlModifier);
        if (event.accepted) {
            products.search = event.text;
            browser.focusSearch();
        }
    }

    Connections {
        function onScanned(): void {
            browser.clearSearch();
        }

        target: screen.entry
    }

    Connections {
        function onRung(): void {
            browser.clearSearch();
            screen.rearranged();
        }

        function onPartMoved(): void {
            tender.begin();
            screen.rearranged();
        }

        target: screen.payment
    }

    Connections {
        function onLineRemoved(): void {
            screen.rearranged();
        }

        target: screen.sale
    }

    Shortcut {
        sequence: "F12"
        enabled: screen.visible
        onActivated: screen.payment.begin()
    }

    Shortcut {
        sequence: "Insert"
        enabled: screen.visible && !screen.paying && screen.entry.unknownCode !== ""
        onActivated: screen.addUnknown()
    }

    Shortcut {
        sequence: "F4"
        enabled: screen.visible && !screen.paying && !screen.sale.isEmpty
        onActivated: basket.focusLines()
    }

    // Not a RowLayout: in Qt 6.4 a layout within a layout stops following its items if it starts with wrapped text.
    Item {
        anchors.fill: parent
        anchors.margins: Theme.margin

        ColumnLayout {
            width: parent.width - sidePanel.width - Theme.margin
            height: parent.height
            spacing: Theme.gap

            ProductBrowser {
                id: browser

                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: !screen.paying
                focus: true
                products: screen.products
                entry: screen.entry
                session: screen.session
                editor: screen.editor
                categories: screen.categories
                sync: screen.sync
                onImportChosen: screen.importChosen()
                onPriceCheckChosen: screen.priceCheck.isOpen = true
            }

            TenderPanel {
                id: tender

                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: screen.paying
                sale: screen.sale
                payment: screen.payment
                balances: screen.balances
                decimalPoint: screen.decimalPoint
            }

            Banner {
                objectName: "missedItem"
                text: screen.entry.missed
                loud: true
                action: screen.entry.unknownCode === "" || screen.paying ? "" : screen.entry.canAddProduct ? qsTr("Add product") : qsTr("Other item")
                dismissable: true
                onActed: screen.addUnknown()
                onDismissed: screen.entry.dismissMissed()
            }

            Banner {
                objectName: "problem"
                text: screen.sale.problem
                dismissable: true
                onDismissed: screen.sale.dismissProblem()
            }

            Banner {
                objectName: "balanceNotice"
                text: screen.paying && screen.payment.lastPart !== "" && good ? "" : screen.balances.notice
                good: !screen.balances.isUnchecked
                glyph: good ? "card_giftcard" : "cloud_off"
                dismissable: !good
                onDismissed: screen.balances.dismissNotice()
            }

            PrintStatus {
                printing: screen.printing
                text: screen.paying ? "" : printing.problem || printing.notice
            }

            Banner {
                objectName: "clockWarning"
                text: screen.paying ? "" : screen.sync.clockWarning
                dismissable: true
                onDismissed: screen.sync.dismissClockWarning()
            }

            Banner {
                objectName: "dayProblem"
                text: screen.paying ? "" : screen.syncDetails.dayProblem
                dismissable: true
                onDismissed: screen.syncDetails.dismissDayProblem()
            }

            Banner {
                id: pinAdvice

                property bool isDismissed: false

                objectName: "needsPin"
                text: screen.session.needsPin && screen.sale.isEmpty && !isDismissed ? qsTr("Set a PIN. Offline, a password works for one day, and a PIN for as long as it takes.") : ""
                good: true
                glyph: "dialpad"
                action: qsTr("Set a PIN")
                dismissable: true
                onActed: screen.ownPinChosen()
                onDismissed: pinAdvice.isDismissed = true
            }

            Banner {
                objectName: "gettingStarted"
                text: screen.sale.isEmpty ? screen.gettingStarted : ""
                good: true
                glyph: "flag"
                action: screen.gettingStartedAction
                onActed: screen.gettingStartedChosen()
            }

            Banner {
                objectName: "noShift"
                text: screen.shifts.isOpen || screen.paying ? "" : qsTr("No shift is open. Count the float before the first sale.")
                good: true
                glyph: "lock_open"
                action: qsTr("Open shift")
                onActed: screen.shiftChosen()
            }

            SaleActions {
                id: actions

                visible: !screen.paying
                sale: screen.sale
                parked: screen.parked
                decimalPoint: screen.decimalPoint
                entry: screen.entry
                offersGiftCards: screen.balances.offersCards
                onGiftCardChosen: screen.storedValue.askForCard()
                onCustomerChosen: screen.customerChosen()
                onNoteChosen: note.edit(-1)
            }
        }

        Surface {
            id: sidePanel

            anchors.right: parent.right
            width: Theme.sidePanelWidth(screen.width)
            height: parent.height

            BasketPanel {
                id: basket

                anchors.fill: parent
                visible: screen.sale.phase !== SaleController.Finished
                sale: screen.sale
                entry: screen.entry
                payment: screen.payment
                customerNote: screen.balances.customerNote
                onLeftLines: browser.focusSearch()
                onRearranged: screen.rearranged()
                onNoteChosen: row => note.edit(row)
            }

            OutcomePanel {
                anchors.fill: parent
                anchors.margins: Theme.margin
                visible: !basket.visible
                payment: screen.payment
                printing: screen.printing
            }
        }
    }

    // These two are made when first wanted.
    Loader {
        readonly property bool isWanted: screen.entry.modifiers.isOpen

        onIsWantedChanged: {
            if (!item)
                setSource("ModifierSheet.qml", { "picker": screen.entry.modifiers });
        }
    }

    Loader {
        readonly property bool isWanted: screen.priceCheck.isOpen

        onIsWantedChanged: {
            if (!item)
                setSource("PriceCheckSheet.qml", { "checker": screen.priceCheck });
        }
    }

    NoteSheet {
        id: note

        sale: screen.sale
    }

    NewProductSheet {
        id: newProduct

        decimalPoint: screen.decimalPoint
        entry: screen.entry
    }
}
