import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SettingsCard {
    id: card

    required property PrintController printing
    required property SettingsController settings
    readonly property var kinds: ["none", "network", "device", "system", "pdf"]
    readonly property var widths: [32, 48, 42]
    property string kind: "none"
    property int columns: 48
    readonly property bool escPos: kind === "network" || kind === "device"

    // See PrinterSettings::fromMap().
    function load(values: var): void {
        chooseKind(values.kind);
        columns = values.columns;
        (kind === "system" ? systemName : address).text = values.address;
        everySale.checked = values.printsEverySale;
        drawer.checked = values.hasDrawer;
        asImage.checked = values.printsTextAsImage;
        folder.text = values.pdfFolder;
        problem = "";
    }

    function save(): void {
        conclude(printing.saveSettings(values()));
    }

    function chooseKind(chosen: string): void {
        kind = chosen;
        if (kind === "system")
            systemName.choices = printing.systemPrinters();
    }

    function values(): var {
        return {
            "kind": kind, "columns": columns, "address": kind === "system" ? systemName.text : address.text,
            "printsEverySale": everySale.checked, "hasDrawer": drawer.checked, "printsTextAsImage": asImage.checked,
            "pdfFolder": folder.text
        };
    }

    objectName: "tillSettings"
    title: qsTr("This till's printer and display")

    messages: PrintStatus {
        printing: card.printing
    }

    buttons: [
        ActionButton {
            objectName: "testPrint"
            Layout.fillWidth: true
            enabled: card.kind !== "none"
            glyph: "print"
            text: qsTr("Test print")
            onClicked: {
                card.saved = false;
                card.problem = card.printing.printTest(card.values());
            }
        },
        ActionButton {
            objectName: "savePrinter"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: qsTr("Save")
            onClicked: card.saveChosen()
        }
    ]

    Toggle {
        objectName: "showCustomerDisplay"
        text: qsTr("Show a second window to the customer")
        checked: card.settings.customerDisplay
        onToggled: card.settings.customerDisplay = checked
    }

    Segments {
        labels: [qsTr("None"), qsTr("Network"), qsTr("Device"), qsTr("System"), qsTr("PDF")]
        chosen: card.kinds.indexOf(card.kind)
        onPicked: index => card.chooseKind(card.kinds[index])
    }

    Field {
        id: address

        objectName: "printerAddress"
        visible: card.escPos
        label: card.kind === "network" ? qsTr("The ESC/POS printer's name or IP address") : qsTr("The ESC/POS printer's device file")
        hint: card.kind === "network" ? "printer.local:9100" : "/dev/usb/lp0"
    }

    ChoiceField {
        id: systemName

        objectName: "systemPrinter"
        visible: card.kind === "system"
        label: qsTr("A printer set up on this computer")
        hint: qsTr("The default one")
        choices: []
    }

    Segments {
        labels: [qsTr("58 mm"), qsTr("80 mm"), qsTr("80 mm, 42 columns")]
        chosen: card.widths.indexOf(card.columns)
        onPicked: index => card.columns = card.widths[index]
    }

    ColumnLayout {
        visible: card.kind !== "none"
        spacing: 0

        Toggle {
            id: everySale

            objectName: "printsEverySale"
            text: qsTr("Print a receipt for every sale")
        }

        Toggle {
            id: drawer

            objectName: "hasDrawer"
            visible: card.escPos
            text: qsTr("A cash drawer is plugged into the printer")
        }

        Toggle {
            id: asImage

            objectName: "printsTextAsImage"
            visible: card.escPos
            text: qsTr("Print text as a picture, if letters come out wrong")
        }
    }

    Field {
        id: folder

        objectName: "pdfFolder"
        label: qsTr("Folder for PDFs")
    }
}
