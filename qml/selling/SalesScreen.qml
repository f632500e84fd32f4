pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The store's sales from every till, and the receipt of the one chosen.
SplitPage {
    id: screen

    required property SalesListModel sales
    required property RefundModel refund
    required property PrintController printing
    required property Session session
    required property Exporter exporter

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
            refund.close();
    }

    messages: [
        Banner {
            objectName: "refundOutcome"
            text: screen.refund.outcome
            good: true
            glyph: "payments"
        },
        PrintStatus {
            printing: screen.printing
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
            printing: screen.printing
            onChosen: medium => printing.printReceipt(screen.sales.chosenId, medium)
        },
        ActionButton {
            id: refundButton

            objectName: "refund"
            Layout.fillWidth: true
            visible: screen.sales.canRefund && screen.session.mayTrade
            look: ActionButton.Chosen
            glyph: "undo"
            text: qsTr("Refund or exchange")
            onClicked: screen.refund.open(screen.sales.chosenId)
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
                if (refundButton.visible)
                    refundButton.clicked();
            }
            Keys.onDownPressed: list.incrementCurrentIndex()
            Keys.onUpPressed: list.decrementCurrentIndex()
        }

        ActionButton {
            objectName: "noReceipt"
            Layout.alignment: Qt.AlignBottom
            visible: screen.session.mayTrade
            text: qsTr("Return without one")
            textSize: 14
            onClicked: screen.returnChosen()
        }

        ExportButton {
            Layout.alignment: Qt.AlignBottom
            session: screen.session
            exporter: screen.exporter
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
        refund: screen.refund
    }
}
