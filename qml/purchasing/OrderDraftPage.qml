import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

TablePage {
    id: page

    required property OrderDraft draft
    readonly property bool hasSuppliers: draft.suppliers.length > 0

    function commit(): bool {
        return lines.commit();
    }

    onVisibleChanged: {
        if (visible)
            draft.begin();
    }

    ToolRow {
        visible: page.hasSuppliers

        ToolPicker {
            objectName: "orderSupplier"
            choices: page.draft.suppliers
            chosen: page.draft.supplier
            onPicked: index => page.draft.supplier = index
        }

        ToolPicker {
            objectName: "orderStore"
            visible: choices.length > 1
            choices: page.draft.stores
            chosen: page.draft.store
            onPicked: index => page.draft.store = index
        }

        ToolPicker {
            objectName: "orderLists"
            choices: [qsTr("All its products"), qsTr("Only those to order")]
            chosen: page.draft.listsAll ? 0 : 1
            onPicked: index => page.draft.listsAll = index === 0
        }

        Gap {}

        Tool {
            objectName: "resetOrder"
            text: qsTr("As suggested")
            onClicked: page.draft.reset()
        }
    }

    Prose {
        objectName: "coverage"
        visible: page.hasSuppliers
        text: page.draft.table.coverage || qsTr("Suggested from the store's reorder levels and recent sales, in whole cases. Click a figure to change it.")
        font.pixelSize: 14
    }

    Banner {
        objectName: "orderProblem"
        text: page.draft.table.problem || page.draft.problem
    }

    DataTable {
        id: lines

        objectName: "need"
        table: page.draft.table
        editsAtOnce: true
        chooses: false
        emptyGlyph: "local_shipping"
        emptyTitle: page.draft.busy ? "" : page.hasSuppliers ? qsTr("Nothing to order") : qsTr("No suppliers yet")
        emptyAdvice: page.draft.listsAll ? qsTr("Give your products their supplier under Products. They are then listed here.")
                                         : qsTr("Choose \"All its products\" above to order something all the same.")
    }

    ToolRow {
        visible: lines.count > 0

        Field {
            id: note

            objectName: "orderNote"
            Layout.maximumWidth: 480
            Layout.preferredWidth: 480
            showsLabel: false
            label: qsTr("A note for the supplier")
            hint: label
        }

        Gap {}

        Tool {
            objectName: "placeOrder"
            look: ActionButton.Primary
            text: page.draft.size > 1 ? qsTr("Order %1 products").arg(page.draft.size) : qsTr("Place the order")
            onClicked: {
                if (!lines.commit())
                    return;
                page.draft.place(note.text);
                if (page.draft.problem === "")
                    note.text = "";
            }
        }
    }
}
