pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    enum Tab { Journal, Invoices, Accounts }

    required property JournalController journal
    required property InvoiceController invoices
    required property Session session
    required property Exporter exporter
    readonly property Enquiry enquiry: journal.enquiry

    function load(): void {
        if (tabs.chosen === BooksScreen.Journal)
            enquiry.begin();
        else if (tabs.chosen === BooksScreen.Invoices)
            invoices.list();
        else
            journal.loadAccounts();
    }

    onVisibleChanged: {
        if (visible)
            load();
    }

    component Part: TablePage {
        required property int tab

        anchors.fill: parent
        anchors.topMargin: tabs.height + Theme.gap
        visible: tabs.chosen === tab
    }

    Tabs {
        id: tabs

        labels: [qsTr("Journal"), qsTr("Invoices"), qsTr("Account numbers")]
        onPicked: index => {
            if (!accounts.commit())
                return;
            chosen = index;
            screen.load();
        }
    }

    Part {
        tab: BooksScreen.Journal

        ToolRow {
            ScopePickers {
                enquiry: screen.enquiry
            }

            Gap {}

            Tool {
                objectName: "saveJournal"
                enabled: balances.count > 0 && !screen.enquiry.busy
                look: ActionButton.Primary
                glyph: "file_download"
                text: qsTr("Save the journal")
                onClicked: journalSheet.open()
            }
        }

        EnquiryStatus {
            enquiry: screen.enquiry
            table: screen.journal.balances
        }

        DataTable {
            id: balances

            objectName: "account"
            opacity: screen.enquiry.busy ? 0.4 : 1
            table: screen.journal.balances
            chooses: false
            emptyGlyph: "menu_book"
            emptyTitle: screen.enquiry.busy || screen.enquiry.problem !== "" ? "" : qsTr("Nothing to book in these days")
            emptyAdvice: qsTr("The journal has one entry for each store and day. Choose other days above.")
        }
    }

    Part {
        tab: BooksScreen.Invoices

        ToolRow {
            Prose {
                visible: true
                text: screen.invoices.table.coverage || qsTr("Those of all stores. Once issued, none ever changes.")
                font.pixelSize: 14
            }

            ExportButton {
                enabled: issued.count > 0
                session: screen.session
                exporter: screen.exporter
                list: "invoices"
                rows: screen.invoices.table
                text: qsTr("Export this list")
            }

            Tool {
                objectName: "saveInvoice"
                enabled: issued.count > 0
                look: ActionButton.Primary
                text: qsTr("Save the chosen one")
                onClicked: invoiceSheet.showChosen()
            }
        }

        DataTable {
            id: issued

            objectName: "invoice"
            table: screen.invoices.table
            emptyGlyph: "request_quote"
            emptyTitle: qsTr("No invoices yet")
            emptyAdvice: qsTr("Choose a sale under Receipts, and press Invoice.")
            onActivated: invoiceSheet.showChosen()
        }
    }

    Part {
        tab: BooksScreen.Accounts

        Prose {
            text: screen.journal.accounts.coverage
                  || (screen.session.isManager ? qsTr("Type the numbers that your bookkeeper uses. Every store shares them, and DATEV needs one for each account that is posted to.")
                                               : qsTr("A manager types the numbers that you use here."))
            font.pixelSize: 14
        }

        Banner {
            objectName: "accountsProblem"
            text: screen.journal.accounts.problem
        }

        DataTable {
            id: accounts

            objectName: "numbered"
            Layout.maximumWidth: 880
            table: screen.journal.accounts
            editsAtOnce: true
            chooses: false
        }
    }

    FormatSheet {
        id: journalSheet

        exporter: screen.exporter
        title: qsTr("Save the journal")
        // DATEV reads only files whose names start so.
        prefix: format === JournalController.Datev ? "EXTF_" : ""
        fileName: screen.journal.balances.fileName
        formats: [qsTr("CSV"), "DATEV", "hledger"]
        extensions: ["csv", "csv", "journal"]
        csvFormat: JournalController.Sheet
        onSubmitted: path => screen.journal.save(path, format)
    }

    InvoiceSheet {
        id: invoiceSheet

        invoices: screen.invoices
        exporter: screen.exporter
    }
}
