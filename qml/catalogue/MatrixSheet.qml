import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property MatrixEditor matrix

    function show(productId: string): void {
        matrix.load(productId);
        sizes.text = matrix.sizes;
        colours.text = matrix.colours;
        open();
    }

    width: 880
    title: qsTr("Sizes and colours")
    onOpened: sizes.forceActiveFocus()

    ToolRow {
        Field {
            id: sizes

            objectName: "sizes"
            label: qsTr("Sizes, with commas between")
            hint: qsTr("For example: S, M, L")
            onEdited: sheet.matrix.sizes = text
        }

        Field {
            id: colours

            objectName: "colours"
            label: qsTr("Colours, with commas between")
            hint: qsTr("For example: Blue, Red")
            onEdited: sheet.matrix.colours = text
        }
    }

    DataTable {
        id: cells

        objectName: "matrix"
        Layout.preferredHeight: 296
        table: sheet.matrix.table
        editsAtOnce: true
        chooses: false
        emptyGlyph: "grid_on"
        emptyTitle: qsTr("Type sizes, colours or both")
        emptyAdvice: qsTr("Each variant starts with this product's price and details.")
    }

    Prose {
        visible: cells.count > 0
        text: qsTr("Each cell holds this store's stock. Empty one that you do not sell. A product that had no variants becomes the first, with its sales and all stores' stock.")
        font.pixelSize: 14
    }

    Banner {
        objectName: "formProblem"
        text: sheet.matrix.table.problem || sheet.matrix.problem || sheet.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        enabled: cells.count > 0
        look: ActionButton.Primary
        text: sheet.matrix.added > 1 ? qsTr("Make %1 variants").arg(sheet.matrix.added) : qsTr("Save")
        onClicked: {
            if (cells.commit())
                sheet.conclude(sheet.matrix.save());
        }
    }
}
