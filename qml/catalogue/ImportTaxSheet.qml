import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Asks which tax the products bear to which a file gives none.
CounterSheet {
    id: sheet

    required property ImportController importer

    function submit(): void {
        conclude(importer.typeTax(rate.text));
    }

    title: qsTr("Choose a tax")
    onAboutToShow: rate.text = ""
    onOpened: rate.forceActiveFocus()

    Prose {
        text: qsTr("This is for the products that have no tax in the file. You can change each of them later. The till also suggests this tax for new products.")
    }

    Picker {
        objectName: "shopTax"
        visible: choices.length > 0
        choices: sheet.importer.shopTaxes
        text: qsTr("One of the shop's taxes")
        onPicked: index => {
            sheet.importer.chooseTax(index);
            sheet.close();
        }
    }

    RowLayout {
        spacing: Theme.gap

        Field {
            id: rate

            objectName: "newRate"
            label: qsTr("A new rate")
            hint: qsTr("For example: VAT 20%")
            onAccepted: sheet.submit()
        }

        ActionButton {
            objectName: "submit"
            Layout.alignment: Qt.AlignBottom
            look: ActionButton.Primary
            text: qsTr("Use this rate")
            onClicked: sheet.submit()
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    ActionButton {
        objectName: "noTax"
        Layout.fillWidth: true
        text: qsTr("No tax")
        onClicked: {
            sheet.importer.chooseNoTax();
            sheet.close();
        }
    }
}
