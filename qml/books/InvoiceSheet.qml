import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Asks before it issues a sale's invoice or a refund's credit note, and then saves it.
Item {
    id: sheets

    required property InvoiceController invoices
    required property Exporter exporter

    function showChosen(): void {
        show(invoices.loadChosen());
    }

    function showOfSale(saleId: string): void {
        show(invoices.loadSale(saleId));
    }

    function show(problem: string): void {
        if (invoices.isIssued) {
            asking.close();
            saving.open();
        } else {
            asking.open();
            asking.problem = problem;
        }
    }

    visible: false

    CounterSheet {
        id: asking

        width: 560
        title: sheets.invoices.isCreditNote ? qsTr("Credit note") : qsTr("Invoice")
        onOpened: {
            if (search.visible)
                search.forceActiveFocus();
        }

        BodyText {
            objectName: "buyer"
            Layout.fillWidth: true
            visible: sheets.invoices.buyer !== ""
            text: qsTr("For %1").arg(sheets.invoices.buyer)
            font.weight: Font.DemiBold
        }

        BodyText {
            objectName: "buyerDetails"
            Layout.fillWidth: true
            visible: !search.visible && text !== ""
            text: sheets.invoices.buyerDetails
            wrapMode: Text.Wrap
        }

        Field {
            id: search

            objectName: "buyerSearch"
            visible: sheets.invoices.buyer === ""
            label: qsTr("Whom is it for?")
            hint: qsTr("Name, phone or email")
            text: sheets.invoices.search
            onEdited: sheets.invoices.search = text
            Keys.onDownPressed: sheets.invoices.customers.choose(customers.chosenRow + 1)
            Keys.onUpPressed: sheets.invoices.customers.choose(customers.chosenRow - 1)
        }

        LineList {
            id: customers

            objectName: "buyer"
            Layout.preferredHeight: 200
            visible: search.visible
            lines: sheets.invoices.customers
            emptyTitle: qsTr("Nobody matches")
            emptyAdvice: qsTr("Add them under Customers first, with their address.")
        }

        Prose {
            text: qsTr("It gets this till's next number, and can never be changed. Check the customer's company, address and tax number first.")
            font.pixelSize: 14
        }

        Banner {
            objectName: "noTaxNumber"
            text: sheets.invoices.lacksTaxNumber && asking.problem === "" ? qsTr("The shop has no tax number, so this will have none. An owner gives it under Settings.") : ""
        }

        Banner {
            objectName: "formProblem"
            text: asking.problem
        }

        ActionButton {
            objectName: "issueInvoice"
            Layout.fillWidth: true
            enabled: !search.visible || customers.count > 0
            look: ActionButton.Primary
            text: qsTr("Issue it")
            onClicked: sheets.show(sheets.invoices.issue())
        }
    }

    FormatSheet {
        id: saving

        exporter: sheets.exporter
        title: sheets.invoices.title
        fileName: title
        formats: [qsTr("PDF"), qsTr("E-invoice (UBL)")]
        extensions: ["pdf", "xml"]
        onSubmitted: path => sheets.invoices.save(path, format === 1)
    }
}
