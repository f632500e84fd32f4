import QtQuick
import Evertill
import Evertill.Views

ToolRow {
    id: row

    required property ProductTable products

    ToolPicker {
        objectName: "productCategory"
        visible: choices.length > 1
        choices: row.products.categories
        chosen: row.products.category
        onPicked: index => row.products.category = index
    }

    ToolPicker {
        objectName: "productBrand"
        visible: choices.length > 1
        choices: row.products.brands
        chosen: row.products.brand
        onPicked: index => row.products.brand = index
    }

    ToolPicker {
        objectName: "productSupplier"
        visible: choices.length > 1
        choices: row.products.suppliers
        chosen: row.products.supplier
        onPicked: index => row.products.supplier = index
    }

    ToolPicker {
        objectName: "productStock"
        choices: [qsTr("Any stock"), qsTr("Running low"), qsTr("Out of stock"), qsTr("Not counted")]
        chosen: row.products.stock
        onPicked: index => row.products.stock = index
    }

    Gap {}

    BodyText {
        objectName: "ticked"
        visible: row.products.table.tickedCount > 0
        text: qsTr("Ticked: %1").arg(row.products.table.tickedCount)
        color: Theme.accent
        font.pixelSize: 14
        font.weight: Font.DemiBold
    }
}
