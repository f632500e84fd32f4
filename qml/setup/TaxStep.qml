import QtQuick
import QtQuick.Layouts
import Evertill

// The shop's tax rates, and whether its prices include them.
SetupStep {
    id: step

    function storeOtherRates(): void {
        draft.otherTaxRates = [other1.text, other2.text, other3.text];
    }

    Connections {
        function onSuggested(): void {
            const others = Array.from(step.draft.otherTaxRates);
            taxName.text = step.draft.taxName;
            usual.text = step.draft.usualTax;
            [other1, other2, other3].forEach((field, index) => field.text = others[index] ?? "");
            includesTax.checked = step.draft.pricesIncludeTax;
        }

        target: step.draft
    }

    Toggle {
        id: noTax

        objectName: "noTax"
        Layout.columnSpan: 4
        Layout.preferredWidth: 4
        text: qsTr("This shop charges no tax")
        onCheckedChanged: step.draft.chargesNoTax = checked
    }

    Field {
        id: usual

        objectName: "usualTax"
        label: qsTr("Usual rate, %")
        focus: true
        visible: !noTax.checked
        selectsOnFocus: true
        onTextChanged: step.draft.usualTax = text
        onAccepted: step.submitted()
    }

    Field {
        id: other1

        objectName: "otherRate1"
        label: qsTr("Other rate, %")
        visible: !noTax.checked
        onTextChanged: step.storeOtherRates()
        onAccepted: step.submitted()
    }

    Field {
        id: other2

        objectName: "otherRate2"
        label: qsTr("Other rate, %")
        visible: !noTax.checked
        onTextChanged: step.storeOtherRates()
        onAccepted: step.submitted()
    }

    Field {
        id: other3

        objectName: "otherRate3"
        label: qsTr("Other rate, %")
        visible: !noTax.checked
        onTextChanged: step.storeOtherRates()
        onAccepted: step.submitted()
    }

    Field {
        id: taxName

        objectName: "taxName"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Its name on receipts")
        visible: !noTax.checked
        hint: qsTr("Tax")
        onTextChanged: step.draft.taxName = text
        onAccepted: step.submitted()
    }

    Toggle {
        id: includesTax

        objectName: "includesTax"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        text: qsTr("Prices include tax")
        Layout.alignment: Qt.AlignBottom
        visible: !noTax.checked
        onCheckedChanged: step.draft.pricesIncludeTax = checked
    }

    Prose {
        objectName: "taxExample"
        Layout.columnSpan: 4
        Layout.fillWidth: true
        Layout.preferredWidth: 4
        text: step.draft.taxExample
        color: Theme.text
    }
}
