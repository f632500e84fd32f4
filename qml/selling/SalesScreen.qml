pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The store's sales from every till, and the receipt of the one chosen.
SplitPage {
    id: screen

    required property SalesListModel sales
    required property ReceiptLookUp lookUp
    required property InvoiceController invoices
    required property RefundModel refund
    required property TenderChanger tenderChange
    required property PrintController printing
    required property Session session
    required property Exporter exporter

    signal returnChosen

    // See SalesListModel.search.
    function find(part: string): void {
        search.text = part;
        list.forceLayout();
        list.currentIndex = 0;
        list.positionViewAtBeginning();
        sales.select(0);
        search.forceActiveFocus();
        lookUp.find();
    }

    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp;
        if (event.accepted)
            chosen.turnPage(event.key === Qt.Key_PageDown ? 1 : -1);
    }
    onVisibleChanged: {
        tenderChange.dismiss();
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
        Banner {
            objectName: "tenderOutcome"
            text: screen.tenderChange.outcome
            good: screen.tenderChange.wentWell
            dismissable: true
            onDismissed: screen.tenderChange.dismiss()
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
            saleId: screen.sales.canRefund ? screen.sales.chosenId : ""
            onChosen: medium => printing.printReceipt(screen.sales.chosenId, medium)
        },
        RowLayout {
            Layout.fillHeight: false
            visible: screen.sales.chosenId !== "" && screen.session.mayTrade
            spacing: Theme.gap

            ActionButton {
                objectName: "changeTender"
                Layout.fillWidth: true
                visible: screen.sales.canRefund && screen.session.maySell
                enabled: screen.sales.canChangeTender
                textSize: 14
                text: qsTr("Change the tender")
                onClicked: {
                    screen.tenderChange.load(screen.sales.chosenId);
                    if (!tenderSheet.item)
                        tenderSheet.setSource("TenderChangeSheet.qml", { "changer": screen.tenderChange });
                    (tenderSheet.item as TenderChangeSheet).open();
                }
            }

            ActionButton {
                objectName: "invoice"
                Layout.fillWidth: true
                visible: screen.sales.canInvoice
                text: screen.sales.canRefund ? qsTr("Invoice") : qsTr("Credit note")
                textSize: 14
                onClicked: {
                    if (!invoiceSheet.item)
                        invoiceSheet.setSource("../books/InvoiceSheet.qml", { "invoices": screen.invoices, "exporter": screen.exporter });
                    (invoiceSheet.item as InvoiceSheet).showOfSale(screen.sales.chosenId);
                }
            }

            ActionButton {
                objectName: "ticketAgain"
                visible: screen.printing.printsTickets && screen.sales.canRefund
                textSize: 14
                text: qsTr("Ticket")
                onClicked: screen.printing.printTicketAgain(screen.sales.chosenId)
            }
        },
        ActionButton {
            id: refundButton

            objectName: "refund"
            Layout.fillWidth: true
            visible: screen.sales.canRefund && screen.session.maySell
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
            label: qsTr("Scan a receipt, or search")
            hint: qsTr("Item, amount, name or day")
            onTextChanged: screen.sales.search = text
            onAccepted: {
                if (refundButton.visible && !screen.sales.isSearching)
                    refundButton.clicked();
                else
                    screen.lookUp.find();
            }
            Keys.onDownPressed: list.incrementCurrentIndex()
            Keys.onUpPressed: list.decrementCurrentIndex()
        }

        ActionButton {
            objectName: "noReceipt"
            Layout.alignment: Qt.AlignBottom
            visible: screen.session.maySell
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
            visible: list.count === 0 && !screen.sales.isSearching
            glyph: search.text === "" ? "receipt_long" : "search_off"
            title: search.text === "" ? qsTr("No sales yet") : screen.lookUp.canFind ? qsTr("Not on this till") : qsTr("No such receipt")
            advice: search.text === "" ? qsTr("Sales from this till, and from the store's other tills, appear here.")
                  : screen.lookUp.canFind ? screen.lookUp.answer || qsTr("The server has every store's receipts, of any age.")
                  : qsTr("Search by an item, a total, a customer, a cashier, a card's reference or a day. For another store's receipt, scan it or type its whole number.")

            ActionButton {
                objectName: "askServer"
                Layout.alignment: Qt.AlignHCenter
                visible: screen.lookUp.canFind
                enabled: !screen.lookUp.busy
                look: ActionButton.Primary
                text: enabled ? qsTr("Ask the server") : qsTr("Asking…")
                onClicked: screen.lookUp.find()
            }
        }
    }

    // These two are made when first wanted.
    Loader {
        id: invoiceSheet

        visible: false
    }

    Loader {
        id: tenderSheet

        visible: false
    }

    RefundSheet {
        refund: screen.refund
    }
}
