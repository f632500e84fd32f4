pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

TablePage {
    id: screen

    required property BackOffice office
    required property ProductEditor editor
    required property SyncController sync
    required property Session session
    required property string decimalPoint
    readonly property CatalogueController catalogue: office.catalogue
    readonly property ProductTable products: catalogue.products
    readonly property string chosenId: catalogue.chosenId
    property string scanned

    // The editor has been loaded.
    signal editChosen

    function scan(code: string): void {
        scanned = code;
        catalogue.scan(code);
    }

    function edit(): void {
        if (chosenId !== "" && rows.commit()) {
            editor.load(chosenId);
            editChosen();
        }
    }

    function add(): void {
        editor.load("");
        if (rows.count === 0 && (/^\d{6,}$/.test(search.text) || search.text === scanned))
            editor.form.barcodes = search.text;
        else if (rows.count === 0)
            editor.form.name = search.text;
        editChosen();
    }

    onVisibleChanged: products.showing = visible

    // For the ticked products, or else all that match.
    component Deed: Tool {
        required property CounterSheet sheet

        enabled: rows.count > 0
        onClicked: {
            if (rows.commit())
                sheet.open();
        }
    }

    ToolRow {
        Field {
            id: search

            objectName: "productSearch"
            Layout.preferredWidth: 360
            Layout.maximumWidth: 360
            focus: true
            showsLabel: false
            label: qsTr("Find a product")
            hint: qsTr("Name, SKU or barcode")
            text: screen.products.search
            onEdited: screen.products.search = text
            onAccepted: screen.edit()
            Keys.onDownPressed: rows.table.choose(rows.chosenRow + 1)
            Keys.onUpPressed: rows.table.choose(rows.chosenRow - 1)
        }

        Gap {}

        Deed {
            objectName: "changeMany"
            text: qsTr("Change many")
            sheet: bulkSheet
        }

        Deed {
            objectName: "changePrices"
            text: qsTr("Prices")
            sheet: priceSheet
        }

        Deed {
            objectName: "makeBarcodes"
            text: qsTr("Barcodes")
            sheet: barcodeSheet
        }

        Deed {
            objectName: "labels"
            text: qsTr("Labels")
            sheet: labelSheet
        }

        ExportButton {
            session: screen.session
            exporter: screen.office.exporter
            list: "products"
        }

        Tool {
            objectName: "newProduct"
            look: ActionButton.Primary
            glyph: "add"
            text: screen.width >= 1200 ? label : ""
            label: qsTr("New product")
            onClicked: screen.add()
        }
    }

    ProductFilters {
        products: screen.products
    }

    Banner {
        objectName: "productsProblem"
        text: rows.table.problem || (Forms.open === 0 ? screen.catalogue.work.problem : "")
    }

    Prose {
        text: rows.table.coverage
        font.pixelSize: 14
    }

    DataTable {
        id: rows

        objectName: "products"
        opacity: screen.products.busy ? 0.4 : 1
        table: screen.products.table
        ticks: true
        emptyGlyph: screen.products.isNarrowed ? "search_off" : "sell"
        emptyTitle: screen.products.busy ? "" : screen.products.isNarrowed ? qsTr("Nothing matches") : qsTr("No products yet")
        emptyAdvice: qsTr("Add one with the + above, or bring in many under Import.")
        onActivated: screen.edit()
        onFoldChosen: row => screen.products.fold(row)
    }

    ToolRow {
        visible: screen.chosenId !== ""

        Photo {
            Layout.preferredWidth: Theme.touchSize
            Layout.preferredHeight: Theme.touchSize
            visible: status === Image.Ready
            files: screen.sync.files
            hash: screen.catalogue.photo
        }

        ColumnLayout {
            spacing: 0

            BodyText {
                objectName: "productName"
                Layout.fillWidth: true
                text: screen.catalogue.chosenName
                font.weight: Font.DemiBold
            }

            BodyText {
                objectName: "productFacts"
                Layout.fillWidth: true
                text: screen.catalogue.facts
                quiet: true
                font.pixelSize: Theme.smallText
            }
        }

        Tool {
            objectName: "showHistory"
            text: qsTr("Stock history")
            onClicked: detailSheet.show(false)
        }

        Tool {
            objectName: "showVariants"
            text: qsTr("Variants")
            onClicked: detailSheet.show(true)
        }

        Tool {
            objectName: "productPrices"
            text: qsTr("Its prices")
            onClicked: pricesSheet.show(screen.chosenId, screen.catalogue.chosenName)
        }

        Tool {
            objectName: "editProduct"
            look: ActionButton.Chosen
            glyph: "edit"
            text: qsTr("Edit")
            onClicked: screen.edit()
        }
    }

    BulkEditSheet {
        id: bulkSheet

        catalogue: screen.catalogue
    }

    PriceSheet {
        id: priceSheet

        catalogue: screen.catalogue
        prices: screen.office.bulkPrices
        decimalPoint: screen.decimalPoint
    }

    BarcodeSheet {
        id: barcodeSheet

        catalogue: screen.catalogue
    }

    LabelSheet {
        id: labelSheet

        exporter: screen.office.exporter
        catalogue: screen.catalogue
        dayHint: screen.office.bulkPrices.terms.dayHint
    }

    ProductPricesSheet {
        id: pricesSheet

        prices: screen.office.productPrices
    }

    ProductDetailSheet {
        id: detailSheet

        catalogue: screen.catalogue
        session: screen.session
        exporter: screen.office.exporter
        onMatrixChosen: matrixSheet.show(screen.chosenId)
        onVariantChosen: {
            screen.editor.loadVariant(screen.chosenId);
            screen.editChosen();
        }
    }

    MatrixSheet {
        id: matrixSheet

        matrix: screen.office.matrix
    }
}
