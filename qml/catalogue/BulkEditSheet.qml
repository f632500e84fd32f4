import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Sets one field on many products, or deletes those that are ticked.
JobSheet {
    id: sheet

    required property CatalogueController catalogue
    readonly property ProductTable products: catalogue.products
    readonly property list<string> fields: ["category", "supplier", "brand", "cost", "case_size", "reorder_level"]
    readonly property list<string> labels: [qsTr("Category"), qsTr("Supplier"), qsTr("Brand"), qsTr("Cost"), qsTr("Case size"), qsTr("Reorder at"), qsTr("Delete them")]
    readonly property bool deletes: field.chosen === fields.length

    title: qsTr("Change many products")
    action: deletes ? qsTr("Delete them") : value.text.trim() === "" ? qsTr("Empty it on all of them") : qsTr("Set it on all of them")
    work: catalogue.work
    onAboutToShow: {
        listed.text = catalogue.describeListed();
        ticked.text = catalogue.nameTicked();
        field.chosen = 0;
        value.text = "";
    }
    onOpened: value.forceActiveFocus()
    onStarted: {
        value.complete();
        if (deletes)
            catalogue.deleteTicked();
        else
            catalogue.editListed(fields[field.chosen], value.text);
    }

    BodyText {
        id: listed

        objectName: "listed"
        Layout.fillWidth: true
        font.weight: Font.DemiBold
    }

    Prose {
        id: ticked

        objectName: "tickedNames"
    }

    ToolRow {
        ToolPicker {
            id: field

            objectName: "bulkField"
            choices: sheet.products.table.tickedCount > 0 ? sheet.labels : Array.from(sheet.labels).slice(0, -1)
            onPicked: index => {
                chosen = index;
                value.text = "";
            }
        }

        ChoiceField {
            id: value

            objectName: "bulkValue"
            visible: !sheet.deletes
            label: field.text
            showsLabel: false
            choices: Array.from([sheet.products.categories, sheet.products.suppliers, sheet.products.brands][field.chosen] ?? []).slice(1)
            takesNew: true
            // Emptying takes the button, which says so.
            onSubmitted: {
                if (text.trim() !== "")
                    sheet.started();
            }
        }
    }

    Prose {
        text: sheet.deletes ? qsTr("They leave every till. Their sales and their stock history stay.") : ""
    }
}
