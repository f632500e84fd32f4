import QtQuick
import QtQuick.Layouts
import Evertill

// Changes a product on every till.
CounterSheet {
    id: sheet

    property bool confirmsDeletion: false

    // See ProductEditor.load().
    function edit(product: var): void {
        name.text = product.name;
        price.text = product.price;
        stock.text = product.stock;
        description.text = product.description;
        confirmsDeletion = false;
        open();
    }

    function submit(): void {
        conclude(counter.editor.save({ "name": name.text, "price": price.text, "stock": stock.text, "description": description.text }));
    }

    width: 560
    title: qsTr("Edit product")
    onOpened: price.forceActiveFocus()

    Field {
        id: name

        objectName: "name"
        label: qsTr("Name")
        onAccepted: sheet.submit()
    }

    RowLayout {
        spacing: Theme.gap

        Field {
            id: price

            objectName: "price"
            label: qsTr("Price")
            hint: qsTr("Asked at the till")
            selectsOnFocus: true
            onAccepted: sheet.submit()
        }

        Field {
            id: stock

            objectName: "stock"
            label: qsTr("Stock in this store")
            hint: qsTr("Not counted")
            selectsOnFocus: true
            onAccepted: sheet.submit()
        }
    }

    LongField {
        id: description

        objectName: "description"
        label: qsTr("Description")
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

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            objectName: "deleteProduct"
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
