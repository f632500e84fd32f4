pragma ComponentBehavior: Bound
import QtQuick
import Evertill
import Evertill.Views

// Asks which of a product's variants is being sold.
CounterSheet {
    id: sheet

    required property ProductListModel products
    required property ItemEntry entry
    // See ProductListModel.variantsOf().
    property var variants: []

    function ask(productId: string, name: string): void {
        title = name;
        variants = products.variantsOf(productId);
        list.currentIndex = 0;
        open();
    }

    width: variants.length > 4 ? 720 : 520
    isForm: false
    onOpened: list.forceActiveFocus()

    KeyGrid {
        id: list

        columns: sheet.variants.length > 4 ? 3 : 2
        model: sheet.variants

        delegate: GridKey {
            required property var modelData

            objectName: "variant " + text
            grid: list
            text: modelData.name
            detail: modelData.stock === "" ? modelData.price : modelData.price + " · " + modelData.stock
            onClicked: {
                sheet.close();
                sheet.entry.addProduct(modelData.productId);
            }
        }
    }
}
