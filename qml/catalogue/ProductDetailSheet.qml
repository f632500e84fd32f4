import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The chosen product's stock history, or its variants in their order.
CounterSheet {
    id: sheet

    required property CatalogueController catalogue
    required property Session session
    required property Exporter exporter
    property bool showsVariants: false

    signal variantChosen
    signal matrixChosen

    function show(ofVariants: bool): void {
        showsVariants = ofVariants;
        open();
    }

    width: 640
    title: catalogue.chosenName

    LineList {
        objectName: "history"
        Layout.preferredHeight: 400
        visible: !sheet.showsVariants
        lines: sheet.catalogue.history
        chooses: false
        emptyTitle: qsTr("No movements")
        emptyAdvice: qsTr("Its sales, deliveries and counts in this store show here.")
    }

    ExportButton {
        visible: !sheet.showsVariants
        session: sheet.session
        exporter: sheet.exporter
        list: "history"
        text: qsTr("Export")
    }

    LineList {
        id: variants

        objectName: "variants"
        Layout.preferredHeight: 400
        visible: sheet.showsVariants
        lines: sheet.catalogue.variants
        emptyTitle: qsTr("No variants")
        emptyAdvice: qsTr("Sizes or colours of one product share a tile, and each has its own price, barcodes and stock.")
    }

    ToolRow {
        visible: sheet.showsVariants

        Tool {
            objectName: "showMatrix"
            look: ActionButton.Primary
            glyph: "grid_on"
            text: qsTr("Sizes and colours")
            onClicked: {
                sheet.close();
                sheet.matrixChosen();
            }
        }

        Tool {
            objectName: "addVariant"
            glyph: "add"
            text: qsTr("New variant")
            onClicked: {
                sheet.close();
                sheet.variantChosen();
            }
        }

        Gap {}

        MoveButtons {
            list: variants
            onMoved: step => sheet.catalogue.moveVariant(step)
        }
    }
}
