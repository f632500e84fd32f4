pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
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

    isForm: false
    onOpened: list.forceActiveFocus()

    RecordList {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(sheet.variants.length, 8) * 56
        model: sheet.variants

        delegate: RecordRow {
            required property var modelData

            objectName: "variant " + text
            text: modelData.name
            detailText: modelData.stock
            figure: modelData.price
            onClicked: {
                sheet.close();
                sheet.entry.addProduct(modelData.productId);
            }
        }
    }
}
