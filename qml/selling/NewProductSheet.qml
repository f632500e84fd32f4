import QtQuick
import Evertill
import Evertill.Views

// Makes a product of a code that the till does not know.
AmountSheet {
    id: sheet

    required property ItemEntry entry
    property string code

    title: qsTr("New product: %1").arg(code)
    amountLabel: weighed.checked ? qsTr("Price per kg") : qsTr("Price")
    action: qsTr("Save and sell it")
    onAboutToShow: {
        code = entry.unknownCode;
        name.text = "";
        weighed.checked = false;
        taxes.load(entry);
    }
    onOpened: name.forceActiveFocus()
    onSubmitted: conclude(entry.addUnknown(code, name.text, amount, taxes.chosen, weighed.checked))

    Field {
        id: name

        objectName: "itemName"
        label: qsTr("Name")
        onAccepted: sheet.focusAmount()
    }

    TaxChooser {
        id: taxes
    }

    Toggle {
        id: weighed

        objectName: "weighed"
        text: qsTr("Sold by weight")
    }

    Prose {
        text: qsTr("It joins the catalogue of every till. With no price, the till asks for one each time.")
    }
}
