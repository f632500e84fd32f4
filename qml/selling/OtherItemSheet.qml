import QtQuick
import Evertill
import Evertill.Views

// Sells something that is no product.
AmountSheet {
    id: sheet

    required property ItemEntry entry

    title: qsTr("Other item")
    amountLabel: qsTr("Price")
    action: qsTr("Add to the basket")
    onAboutToShow: {
        name.text = "";
        taxes.load(entry);
    }
    onOpened: focusAmount()
    onSubmitted: conclude(entry.addMiscellaneous(name.text, amount, taxes.chosen))

    Field {
        id: name

        objectName: "itemName"
        label: qsTr("Name on the receipt")
        hint: qsTr("Miscellaneous")
        onAccepted: sheet.focusAmount()
    }

    TaxChooser {
        id: taxes
    }

    Prose {
        text: qsTr("It is sold this once, and has no stock.")
    }
}
