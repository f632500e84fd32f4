pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Adds or changes a product, on every till. A scan adds a barcode.
CounterSheet {
    id: sheet

    required property ProductEditor editor
    required property SyncController sync
    readonly property ProductForm form: editor.form
    readonly property list<string> divisibleChoices: ["", "yes", "no"]
    property bool takesScans: false
    property bool confirmsDeletion: false
    // Save was pressed while a photo was being read.
    property bool savesAfterPhoto: false

    // Whatever the editor has loaded.
    function edit(): void {
        name.text = form.name;
        variant.text = form.variant;
        sku.text = form.sku;
        price.text = form.price;
        cost.text = form.cost;
        barcodes.text = form.barcodes;
        category.text = form.category;
        supplier.text = form.supplier;
        brand.text = form.brand;
        supplierCode.text = form.supplierCode;
        caseSize.text = form.caseSize;
        lastPaid.text = form.lastPaid;
        unit.text = form.unit;
        stock.text = form.stock;
        reorderLevel.text = form.reorderLevel;
        description.text = form.description;
        divisible.chosen = Array.from(divisibleChoices).indexOf(form.divisible);
        rules.load();
        favourite.checked = form.favourite === "yes";
        ownFields.model = [];
        ownFields.model = editor.ownFields;
        taxes.choices = editor.taxes;
        taxes.chosen = Array.from(editor.borneTaxIds);
        confirmsDeletion = savesAfterPhoto = false;
        open();
    }

    function addBarcode(code: string): void {
        if (!barcodes.text.split(",").some(each => each.trim() === code))
            barcodes.text = barcodes.text.trim() === "" ? code : barcodes.text + ", " + code;
    }

    function submit(): void {
        savesAfterPhoto = editor.isReadingPhoto;
        if (savesAfterPhoto)
            return;
        form.name = name.text;
        form.variant = variant.text;
        form.sku = sku.text;
        form.price = price.text;
        form.cost = cost.text;
        form.barcodes = barcodes.text;
        for (const field of [category, supplier, brand])
            field.complete();
        form.category = category.text;
        form.supplier = supplier.text;
        form.brand = brand.text;
        form.supplierCode = supplierCode.text;
        form.caseSize = caseSize.text;
        form.lastPaid = lastPaid.text;
        form.unit = unit.text;
        form.stock = stock.text;
        form.reorderLevel = reorderLevel.text;
        form.description = description.text;
        form.divisible = divisibleChoices[divisible.chosen];
        rules.store();
        form.favourite = favourite.checked ? "yes" : "no";
        if (taxes.chosen.join(",") !== Array.from(editor.borneTaxIds).join(","))
            form.taxIds = taxes.chosen.join(",");
        for (let place = 0; place < ownFields.count; ++place)
            form.setOwnField(editor.ownFields[place].name, (ownFields.itemAt(place) as Field).text);
        conclude(editor.save());
    }

    component Entry: Field {
        selectsOnFocus: true
        onAccepted: sheet.submit()
    }

    component Line: RowLayout {
        spacing: Theme.gap
    }

    width: 880
    title: !editor.isNew ? qsTr("Edit product") : editor.isNewVariant ? qsTr("New variant") : qsTr("New product")
    onOpened: (!editor.isNew ? price : name.text === "" ? name : variant).forceActiveFocus()

    Connections {
        function onPhotoRead(problem: string): void {
            sheet.problem = problem;
            if (sheet.savesAfterPhoto && sheet.visible && problem === "")
                sheet.submit();
            sheet.savesAfterPhoto = false;
        }

        function onBarcodeMade(code: string): void {
            sheet.addBarcode(code);
        }

        function onBarcodeRefused(problem: string): void {
            sheet.problem = problem;
        }

        target: sheet.editor
    }

    Scroller {
        Layout.preferredHeight: Math.min(contentHeight, sheet.parent.height - 200 - (sheet.problem !== "" || sheet.confirmsDeletion ? 72 : 0))

        Line {
            Entry {
                id: name

                objectName: "name"
                Layout.preferredWidth: 2
                label: qsTr("Name")
                selectsOnFocus: false
            }

            Entry {
                id: variant

                objectName: "variant"
                label: qsTr("Variant")
                hint: qsTr("For example: Blue, Large")
            }
        }

        Line {
            Entry {
                id: price

                objectName: "price"
                label: qsTr("Price")
                hint: qsTr("Asked at the till")
            }

            Entry {
                id: cost

                objectName: "cost"
                label: qsTr("Cost, before tax")
            }

            Entry {
                id: unit

                label: qsTr("Sold by the")
                hint: qsTr("Piece; or kg")
            }

            Entry {
                id: stock

                objectName: "stock"
                label: qsTr("Stock in this store")
                hint: qsTr("Not counted")
            }

            Entry {
                id: reorderLevel

                objectName: "reorderLevel"
                label: qsTr("Reorder at")
            }
        }

        Line {
            Entry {
                id: sku

                objectName: "sku"
                Layout.preferredWidth: 1.35
                label: qsTr("SKU")
                hint: qsTr("Made for you")
            }

            Entry {
                id: barcodes

                objectName: "barcodes"
                Layout.preferredWidth: 2
                label: qsTr("Barcodes, with commas between")
                hint: sheet.takesScans ? qsTr("Scan or type") : ""
                selectsOnFocus: false
            }

            ActionButton {
                objectName: "makeBarcode"
                Layout.alignment: Qt.AlignBottom
                visible: barcodes.text.trim() === ""
                text: qsTr("Make one")
                textSize: 14
                onClicked: sheet.editor.makeBarcode()
            }

            Picker {
                id: divisible

                objectName: "divisible"
                Layout.alignment: Qt.AlignBottom
                Layout.preferredWidth: 1.8
                choices: [qsTr("In parts only if measured"), qsTr("Sold in parts too"), qsTr("Sold only whole")]
                onPicked: index => chosen = index
            }
        }

        Line {
            ChoiceField {
                id: category

                objectName: "category"
                label: qsTr("Category")
                choices: sheet.editor.categories
                takesNew: true
            }

            ChoiceField {
                id: brand

                objectName: "brand"
                label: qsTr("Brand")
                choices: sheet.editor.brands
                takesNew: true
            }

            Toggle {
                id: favourite

                objectName: "favourite"
                Layout.preferredWidth: 1
                Layout.alignment: Qt.AlignBottom
                text: qsTr("A favourite")
            }
        }

        Line {
            ChoiceField {
                id: supplier

                objectName: "supplier"
                label: qsTr("Supplier")
                choices: sheet.editor.suppliers
                takesNew: true
            }

            Entry {
                id: supplierCode

                objectName: "supplierCode"
                label: qsTr("Supplier's code")
            }

            Entry {
                id: caseSize

                objectName: "caseSize"
                label: qsTr("Case size")
            }

            Entry {
                id: lastPaid

                objectName: "lastPaid"
                label: qsTr("Last paid, before tax")
            }
        }

        Grid {
            id: ownGrid

            Layout.fillWidth: true
            visible: ownFields.count > 0
            columns: 3
            spacing: Theme.gap

            Repeater {
                id: ownFields

                delegate: Entry {
                    required property var modelData

                    objectName: modelData.name
                    // Not from the grid's own width, which follows its items until the layout sets it: that never settles.
                    width: (ownGrid.parent.width - 2 * Theme.gap) / 3
                    label: modelData.label
                    hint: modelData.hint
                    Component.onCompleted: text = sheet.form.ownField(modelData.name)
                }
            }
        }

        TaxChooser {
            id: taxes
        }

        Line {
            LongField {
                id: description

                objectName: "description"
                label: qsTr("Description")
                lines: 2
            }

            Photo {
                Layout.preferredWidth: 70
                Layout.preferredHeight: 70
                Layout.alignment: Qt.AlignBottom
                visible: hash !== "" || unsaved !== ""
                files: sheet.sync.files
                hash: sheet.form.photo
                unsaved: sheet.editor.newPhoto
            }

            FileButton {
                objectName: "choosePhoto"
                Layout.alignment: Qt.AlignBottom
                glyph: "add_a_photo"
                text: qsTr("Photo")
                textSize: 14
                filter: qsTr("Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)")
                onChosen: path => sheet.editor.choosePhoto(path)
            }

            ActionButton {
                objectName: "removePhoto"
                Layout.alignment: Qt.AlignBottom
                visible: sheet.form.photo !== "" || sheet.editor.newPhoto !== ""
                glyph: "no_photography"
                label: qsTr("Remove the photo")
                onClicked: {
                    sheet.form.photo = "";
                    sheet.editor.dropPhoto();
                }
            }
        }

        ProductRules {
            id: rules

            soldBy: unit.text
            editor: sheet.editor
            onAccepted: sheet.submit()
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    Banner {
        objectName: "confirmDeletion"
        text: sheet.confirmsDeletion ? qsTr("It goes off sale on every till. Past sales stay.") : ""
        action: qsTr("Delete it")
        onActed: sheet.conclude(sheet.editor.remove())
    }

    Line {
        ActionButton {
            objectName: "deleteProduct"
            visible: !sheet.editor.isNew
            look: ActionButton.Bare
            glyph: "delete_outline"
            text: qsTr("Delete")
            ink: Theme.danger
            onClicked: sheet.confirmsDeletion = true
        }

        ActionButton {
            objectName: "submit"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: qsTr("Save")
            onClicked: sheet.submit()
        }
    }
}
