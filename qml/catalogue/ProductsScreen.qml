pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property CatalogueController catalogue
    required property BulkPrices bulkPrices
    required property ProductPrices productPrices
    required property ProductEditor editor
    required property SyncController sync
    required property Session session
    required property Exporter exporter
    required property string decimalPoint
    readonly property string chosenId: catalogue.products.chosenKey
    readonly property bool showsVariants: detail.chosen === 1

    property string scanned

    // See ProductEditor.load().
    // The editor has been loaded.
    signal editChosen

    function scan(code: string): void {
        scanned = code;
        catalogue.scan(code);
    }

    function edit(): void {
        if (chosenId !== "") {
            editor.load(showsVariants && variants.count > 0 ? catalogue.variants.chosenKey : chosenId);
            editChosen();
        }
    }

    component Tool: ActionButton {
        textSize: 14
    }

    messages: Banner {
        text: Forms.open === 0 ? screen.catalogue.work.problem : ""
    }

    side: [
        RowLayout {
            Layout.fillHeight: false
            visible: screen.chosenId !== ""
            spacing: 12

            Photo {
                Layout.preferredWidth: 56
                Layout.preferredHeight: 56
                visible: status === Image.Ready
                files: screen.sync.files
                hash: screen.catalogue.photo
            }

            Heading {
                objectName: "productName"
                text: screen.catalogue.products.chosenTitle
                wrapMode: Text.Wrap
                maximumLineCount: 2
            }
        },
        Prose {
            objectName: "productFacts"
            text: screen.catalogue.facts
            font.pixelSize: 14
            lineHeight: 1.2
            maximumLineCount: 7
        },
        RowLayout {
            Layout.fillHeight: false
            Layout.topMargin: Theme.gap
            visible: screen.chosenId !== ""
            spacing: Theme.gap

            Segments {
                id: detail

                labels: [qsTr("Stock history"), qsTr("Variants")]
                onPicked: index => chosen = index
            }

            ExportButton {
                enabled: !screen.showsVariants
                session: screen.session
                exporter: screen.exporter
                list: "history"
            }
        },
        LineList {
            objectName: "history"
            Layout.leftMargin: -Theme.margin
            Layout.rightMargin: -Theme.margin
            visible: screen.chosenId !== "" && !screen.showsVariants
            lines: screen.catalogue.history
            chooses: false
            emptyTitle: qsTr("No movements")
            emptyAdvice: qsTr("Its sales, deliveries and counts in this store show here.")
        },
        LineList {
            id: variants

            objectName: "variants"
            visible: screen.chosenId !== "" && screen.showsVariants
            lines: screen.catalogue.variants
            emptyTitle: qsTr("No variants")
            emptyAdvice: qsTr("Sizes or colours of one product share a tile, and each has its own price, barcodes and stock.")
        },
        RowLayout {
            Layout.fillHeight: false
            visible: variants.visible
            spacing: Theme.gap

            Tool {
                objectName: "addVariant"
                Layout.fillWidth: true
                glyph: "add"
                text: qsTr("New variant")
                onClicked: {
                    screen.editor.loadVariant(screen.chosenId);
                    screen.editChosen();
                }
            }

            MoveButtons {
                list: variants
                onMoved: step => screen.catalogue.moveVariant(step)
            }
        },
        RowLayout {
            Layout.fillHeight: false
            visible: screen.chosenId !== ""
            spacing: Theme.gap

            ActionButton {
                objectName: "productPrices"
                Layout.fillWidth: true
                Layout.preferredHeight: 56
                text: qsTr("Its prices")
                onClicked: {
                    const list = screen.showsVariants && variants.count > 0 ? screen.catalogue.variants : screen.catalogue.products;
                    pricesSheet.show(list.chosenKey, list.chosenTitle);
                }
            }

            ActionButton {
                objectName: "editProduct"
                Layout.fillWidth: true
                Layout.preferredHeight: 56
                look: ActionButton.Primary
                glyph: "edit"
                text: qsTr("Edit")
                onClicked: screen.edit()
            }
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Field {
            id: search

            objectName: "productSearch"
            focus: true
            label: qsTr("Find a product")
            hint: qsTr("Name, SKU or barcode")
            text: screen.catalogue.search
            onEdited: screen.catalogue.search = text
            onAccepted: screen.edit()
            Keys.onDownPressed: screen.catalogue.products.choose(products.chosenRow + 1)
            Keys.onUpPressed: screen.catalogue.products.choose(products.chosenRow - 1)
        }

        Tool {
            objectName: "newProduct"
            Layout.alignment: Qt.AlignBottom
            glyph: "add"
            text: qsTr("New product")
            onClicked: {
                screen.editor.load("");
                if (products.count === 0 && (/^\d{6,}$/.test(search.text) || search.text === screen.scanned))
                    screen.editor.form.barcodes = search.text;
                else if (products.count === 0)
                    screen.editor.form.name = search.text;
                screen.editChosen();
            }
        }

        ExportButton {
            Layout.alignment: Qt.AlignBottom
            session: screen.session
            exporter: screen.exporter
            list: "products"
        }
    }

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Picker {
            objectName: "productCategory"
            choices: screen.catalogue.categories
            chosen: screen.catalogue.category
            onPicked: index => screen.catalogue.category = index
        }

        Tool {
            objectName: "changePrices"
            enabled: products.count > 0
            text: qsTr("Prices")
            onClicked: priceSheet.open()
        }

        Tool {
            objectName: "makeBarcodes"
            enabled: products.count > 0
            text: qsTr("Barcodes")
            onClicked: barcodeSheet.open()
        }

        Tool {
            objectName: "labels"
            enabled: products.count > 0
            text: qsTr("Labels")
            onClicked: labelSheet.open()
        }
    }

    LineList {
        id: products

        objectName: "products"
        lines: screen.catalogue.products
        emptyGlyph: search.text === "" ? "sell" : "search_off"
        emptyTitle: search.text === "" && screen.catalogue.category === 0 ? qsTr("No products yet") : qsTr("Nothing matches")
        emptyAdvice: qsTr("Press New product to add one, or bring in many under Import.")
    }

    PriceSheet {
        id: priceSheet

        catalogue: screen.catalogue
        prices: screen.bulkPrices
        decimalPoint: screen.decimalPoint
    }

    ProductPricesSheet {
        id: pricesSheet

        prices: screen.productPrices
    }

    BarcodeSheet {
        id: barcodeSheet

        catalogue: screen.catalogue
    }

    SavingSheet {
        id: labelSheet

        exporter: screen.exporter
        title: qsTr("Shelf labels")
        fileName: qsTr("labels")
        extension: "pdf"
        onAboutToShow: which.labels = [screen.catalogue.describeListed(), qsTr("Only the chosen one")]
        onSubmitted: path => screen.catalogue.writeLabels(path, which.chosen === 1, paper.chosen === 1, since.text, unitPrice.checked)

        Segments {
            id: which

            labels: ["", ""]
            onPicked: index => chosen = index
        }

        Segments {
            id: paper

            labels: [qsTr("A4, 21 a sheet"), qsTr("Letter, 30 a sheet")]
            onPicked: index => chosen = index
        }

        Field {
            id: since

            objectName: "changedSince"
            label: qsTr("Only the prices that have changed since")
            hint: qsTr("A day, such as %1").arg(screen.bulkPrices.terms.dayHint)
        }

        Toggle {
            id: unitPrice

            objectName: "unitPrice"
            text: qsTr("With the price per kg or litre, where a name ends in its size")
        }
    }
}
