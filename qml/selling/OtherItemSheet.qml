import QtQuick
import Evertill
import Evertill.Views

// Sells something that is no product.
AmountSheet {
    id: sheet

    required property ItemEntry entry
    // The one that was last scanned in vain.
    property string code

    title: qsTr("Other item")
    amountLabel: qsTr("Price")
    action: qsTr("Add to the basket")
    onAboutToShow: {
        name.text = "";
        taxes.load(entry);
        code = entry.unknownCode;
        keepsCode.checked = true;
        category.choices = entry.others.categories();
        category.chosen = 0;
    }
    onOpened: focusAmount()
    onSubmitted: conclude(entry.others.addItem(name.text, amount, taxes.chosen, category.chosen, keepsCode.checked ? code : ""))

    Field {
        id: name

        objectName: "itemName"
        label: qsTr("Name on the receipt")
        hint: qsTr("Miscellaneous")
        onAccepted: sheet.focusAmount()
    }

    Picker {
        id: category

        objectName: "itemCategory"
        visible: choices.length > 0
        label: qsTr("Category")
        choices: []
        onPicked: index => chosen = index
    }

    TaxChooser {
        id: taxes
    }

    Toggle {
        id: keepsCode

        objectName: "keepsCode"
        visible: sheet.code !== ""
        text: qsTr("It is the item with the unknown code %1").arg(sheet.code.replace(/[\u0000-\u001f]/g, "").slice(0, 40))
    }

    Prose {
        text: qsTr("It is sold this once, and has no stock.")
    }
}
