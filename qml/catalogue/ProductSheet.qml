pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

// Adds or changes a product, on every till. A scan adds a barcode.
CounterSheet {
    id: sheet

    // See ProductEditor.load().
    property var shown: ({})
    property string photo
    property bool confirmsDeletion: false
    readonly property var fieldsByName: ({
        "name": name, "variant": variant, "sku": sku, "price": price, "cost": cost, "barcodes": barcodes, "category": category,
        "supplier": supplier, "unit": unit, "stock": stock, "reorder_level": reorderLevel, "description": description
    })

    function edit(product: var): void {
        shown = product;
        for (const each in fieldsByName)
            fieldsByName[each].text = product[each];
        ownFields.model = [];
        ownFields.model = product.ownFields;
        taxes.choices = product.taxes;
        taxes.chosen = taxIdsShown();
        favourite.checked = product.favourite === "yes";
        photo = product.photo;
        confirmsDeletion = false;
        open();
    }

    function taxIdsShown(): var {
        return (shown.tax_ids === "default" ? shown.usualTaxIds : shown.tax_ids).split(",").filter(id => id !== "");
    }

    function addBarcode(code: string): void {
        if (!barcodes.text.split(",").some(each => each.trim() === code))
            barcodes.text = barcodes.text.trim() === "" ? code : barcodes.text + ", " + code;
    }

    function submit(): void {
        const taxIds = taxes.chosen.join(",");
        const values = { "photo": photo, "favourite": favourite.checked ? "yes" : "no", "tax_ids": taxIds === taxIdsShown().join(",") ? shown.tax_ids : taxIds };
        for (const each in fieldsByName)
            values[each] = fieldsByName[each].text;
        for (let place = 0; place < ownFields.count; ++place)
            values[shown.ownFields[place].name] = (ownFields.itemAt(place) as Field).text;
        conclude(counter.editor.save(values));
    }

    component Entry: Field {
        selectsOnFocus: true
        onAccepted: sheet.submit()
    }

    component Line: RowLayout {
        spacing: Theme.gap
    }

    width: 880
    title: !shown.isNew ? qsTr("Edit product") : shown.isVariant ? qsTr("New variant") : qsTr("New product")
    onOpened: (!shown.isNew ? price : name.text === "" ? name : variant).forceActiveFocus()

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
                label: qsTr("SKU")
                hint: qsTr("Made for you")
            }

            Entry {
                id: barcodes

                objectName: "barcodes"
                Layout.preferredWidth: 2
                label: qsTr("Barcodes, with commas between")
                hint: sheet.counter.office.takesScans ? qsTr("Scan or type") : ""
                selectsOnFocus: false
            }
        }

        Line {
            ChoiceField {
                id: category

                objectName: "category"
                label: qsTr("Category")
                choices: sheet.shown.categories ?? []
                takesNew: true
            }

            ChoiceField {
                id: supplier

                objectName: "supplier"
                label: qsTr("Supplier")
                choices: sheet.shown.suppliers ?? []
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
                    width: (ownGrid.width - 2 * Theme.gap) / 3
                    label: modelData.label
                    hint: modelData.hint
                    Component.onCompleted: text = sheet.shown[modelData.name]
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
                files: sheet.counter.sync.files
                hash: sheet.photo
                unsaved: sheet.counter.editor.newPhoto
            }

            FileButton {
                objectName: "choosePhoto"
                Layout.alignment: Qt.AlignBottom
                glyph: "add_a_photo"
                text: qsTr("Photo")
                textSize: 14
                filter: qsTr("Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)")
                onChosen: path => sheet.problem = sheet.counter.editor.choosePhoto(path)
            }

            ActionButton {
                objectName: "removePhoto"
                Layout.alignment: Qt.AlignBottom
                visible: sheet.photo !== "" || sheet.counter.editor.newPhoto !== ""
                glyph: "no_photography"
                label: qsTr("Remove the photo")
                onClicked: {
                    sheet.photo = "";
                    sheet.counter.editor.dropPhoto();
                }
            }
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
        onActed: sheet.conclude(sheet.counter.editor.remove())
    }

    Line {
        ActionButton {
            objectName: "deleteProduct"
            visible: !sheet.shown.isNew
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
