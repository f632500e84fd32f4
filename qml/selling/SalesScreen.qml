pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The store's sales from every till, and the receipt of the one chosen.
SplitPage {
    id: screen

    required property Counter counter
    readonly property SalesListModel sales: counter.sales

    signal returnChosen

    // Those whose number holds `part`.
    function find(part: string): void {
        search.text = part;
        list.forceLayout();
        list.currentIndex = 0;
        list.positionViewAtBeginning();
        sales.select(0);
        search.forceActiveFocus();
    }

    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp;
        if (event.accepted)
            chosen.turnPage(event.key === Qt.Key_PageDown ? 1 : -1);
    }
    onVisibleChanged: {
        if (visible)
            find("");
        else
            counter.refund.close();
    }

    messages: [
        Banner {
            objectName: "refundOutcome"
            text: screen.counter.refund.outcome
            good: true
            glyph: "payments"
        },
        PrintStatus {
            printing: screen.counter.printing
        }
    ]

    side: [
        ReceiptView {
            id: chosen

            objectName: "chosenReceipt"
            model: screen.sales.receipt
        },
        PrintButtons {
            visible: screen.sales.chosenId !== ""
            printing: screen.counter.printing
            onChosen: medium => printing.printReceipt(screen.sales.chosenId, medium)
        },
        ActionButton {
            id: refund

            objectName: "refund"
            Layout.fillWidth: true
            visible: screen.sales.canRefund
            look: ActionButton.Chosen
            glyph: "undo"
            text: qsTr("Refund or exchange")
            onClicked: screen.counter.refund.open(screen.sales.chosenId)
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Field {
            id: search

            objectName: "receiptSearch"
            label: qsTr("Find a receipt")
            hint: qsTr("Scan it, or type part of its number")
            onTextChanged: screen.sales.search = text
            onAccepted: {
                if (refund.visible)
                    refund.clicked();
            }
            Keys.onDownPressed: list.incrementCurrentIndex()
            Keys.onUpPressed: list.decrementCurrentIndex()
        }

        ActionButton {
            objectName: "noReceipt"
            Layout.alignment: Qt.AlignBottom
            text: qsTr("Return without one")
            textSize: 14
            onClicked: screen.returnChosen()
        }

        ExportButton {
            Layout.alignment: Qt.AlignBottom
            counter: screen.counter
            list: "sales"
        }
    }

    RecordList {
        id: list

        objectName: "salesList"
        Layout.fillWidth: true
        Layout.fillHeight: true
        model: screen.sales
        onCurrentItemChanged: screen.sales.select(currentIndex)

        delegate: SaleRow {
            chosen: ListView.isCurrentItem
            onClicked: list.currentIndex = index
        }

        EmptyState {
            objectName: "noReceipts"
            parent: list
            visible: list.count === 0
            glyph: search.text === "" ? "receipt_long" : "search_off"
            title: search.text === "" ? qsTr("No sales yet") : qsTr("No such receipt")
            advice: search.text === "" ? qsTr("Sales from this till, and from the store's other tills, appear here.")
                                       : qsTr("If another till made it, it appears once both tills have synced.")
        }
    }

    RefundSheet {
        refund: screen.counter.refund
    }
}
