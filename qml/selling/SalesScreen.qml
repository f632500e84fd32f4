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
            visible: screen.sales.canRefund && screen.session.mayTrade
            spacing: Theme.gap

            ActionButton {
                objectName: "changeTender"
                Layout.fillWidth: true
                enabled: screen.sales.canChangeTender
                text: qsTr("Change the tender")
                onClicked: {
                    screen.tenderChange.load(screen.sales.chosenId);
                    if (!tenderSheet.item)
                        tenderSheet.setSource("TenderChangeSheet.qml", { "changer": screen.tenderChange });
                    (tenderSheet.item as TenderChangeSheet).open();
                }
            }

            ActionButton {
                objectName: "ticketAgain"
                visible: screen.printing.printsTickets
                text: qsTr("Ticket")
                onClicked: screen.printing.printTicketAgain(screen.sales.chosenId)
            }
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
            label: qsTr("Scan a receipt, or search")
            hint: qsTr("Item, amount, name or day")
            onTextChanged: screen.sales.search = text
            onAccepted: {
                if (refundButton.visible && !screen.sales.isSearching)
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
            visible: list.count === 0 && !screen.sales.isSearching
            glyph: search.text === "" ? "receipt_long" : "search_off"
            title: search.text === "" ? qsTr("No sales yet") : qsTr("No such receipt")
            advice: search.text === "" ? qsTr("Sales from this till, and from the store's other tills, appear here.")
                                       : qsTr("Search by an item, a total, a customer, a cashier, a card's reference, a day or a receipt's number. Another till's sales appear once both tills have synced.")
        }
    }

    // Made when first wanted.
    Loader {
        id: tenderSheet

        visible: false
    }

    RefundSheet {
        refund: screen.refund
    }
}
