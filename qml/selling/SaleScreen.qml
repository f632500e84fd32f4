import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Products, or the ways to pay, on the left; the basket, or the last sale's change, on the right.
FocusScope {
    id: screen

    required property Counter counter
    readonly property SaleController sale: counter.sale
    readonly property bool paying: sale.phase === SaleController.Paying

    signal importChosen
    signal ownPinChosen
    signal customerChosen
    signal shiftChosen
    // Something else is now under the finger.
    signal rearranged

    function focusDefault(): void {
        if (paying)
            tender.begin();
        else
            browser.focusSearch();
    }

    onPayingChanged: focusDefault()
    // One thing at a time, and the missed items last.
    Keys.onEscapePressed: {
        if (paying)
            counter.payment.backToBasket();
        else if (counter.products.search !== "")
            browser.clearSearch();
        else if (sale.problem !== "")
            sale.dismissProblem();
        else if (counter.printing.problem !== "")
            counter.printing.dismiss();
        else
            counter.entry.dismissMissed();
    }
    // A letter that nothing else wants starts a search.
    Keys.onPressed: event => {
        event.accepted = !paying && event.text > " " && event.key !== Qt.Key_Delete && !(event.modifiers & Qt.ControlModifier);
        if (event.accepted) {
            counter.products.search = event.text;
            browser.focusSearch();
        }
    }

    Connections {
        function onScanned(): void {
            browser.clearSearch();
        }

        target: screen.counter.entry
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

        target: screen.counter.payment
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
        onActivated: screen.counter.payment.begin()
    }

    Shortcut {
        sequence: "Insert"
        enabled: screen.visible && !screen.paying && screen.counter.entry.unknownCode !== ""
        onActivated: screen.counter.session.withPassword(() => newProduct.open())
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
                counter: screen.counter
                onImportChosen: screen.importChosen()
            }

            TenderPanel {
                id: tender

                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: screen.paying
                counter: screen.counter
            }

            Banner {
                objectName: "missedItem"
                text: screen.counter.entry.missed
                loud: true
                action: screen.counter.entry.unknownCode === "" || screen.paying ? "" : qsTr("Add product")
                dismissable: true
                onActed: screen.counter.session.withPassword(() => newProduct.open())
                onDismissed: screen.counter.entry.dismissMissed()
            }

            Banner {
                objectName: "problem"
                text: screen.sale.problem
                dismissable: true
                onDismissed: screen.sale.dismissProblem()
            }

            PrintStatus {
                printing: screen.counter.printing
                text: screen.paying ? "" : printing.problem || printing.notice
            }

            Banner {
                objectName: "clockWarning"
                text: screen.paying ? "" : screen.counter.sync.clockWarning
                dismissable: true
                onDismissed: screen.counter.sync.dismissClockWarning()
            }

            Banner {
                objectName: "dayProblem"
                text: screen.paying ? "" : screen.counter.syncDetails.dayProblem
                dismissable: true
                onDismissed: screen.counter.syncDetails.dismissDayProblem()
            }

            Banner {
                id: pinAdvice

                property bool isDismissed: false

                objectName: "needsPin"
                text: screen.counter.session.needsPin && screen.sale.isEmpty && !isDismissed ? qsTr("Set a PIN. Offline, a password works for one day, and a PIN for as long as it takes.") : ""
                good: true
                glyph: "dialpad"
                action: qsTr("Set a PIN")
                dismissable: true
                onActed: screen.ownPinChosen()
                onDismissed: pinAdvice.isDismissed = true
            }

            Banner {
                objectName: "noShift"
                text: screen.counter.shifts.isOpen || screen.paying ? "" : qsTr("No shift is open. Count the float before the first sale.")
                good: true
                glyph: "lock_open"
                action: qsTr("Open shift")
                onActed: screen.shiftChosen()
            }

            SaleActions {
                visible: !screen.paying
                counter: screen.counter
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
                counter: screen.counter
                onLeftLines: browser.focusSearch()
                onRearranged: screen.rearranged()
                onNoteChosen: row => note.edit(row)
            }

            OutcomePanel {
                anchors.fill: parent
                anchors.margins: Theme.margin
                visible: !basket.visible
                counter: screen.counter
            }
        }
    }

    NoteSheet {
        id: note

        counter: screen.counter
    }

    NewProductSheet {
        id: newProduct

        counter: screen.counter
    }
}
