import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SettingsCard {
    id: card

    required property PrintController printing
    required property SettingsController settings
    required property TerminalSetup terminalSetup
    required property ScaleSetup scaleSetup
    readonly property var kinds: ["none", "network", "device", "system", "pdf"]
    readonly property var widths: [32, 48, 42]
    property string kind: "none"
    property int columns: 48
    readonly property bool escPos: kind === "network" || kind === "device"
    readonly property list<string> models: [qsTr("Any other model"), ...printing.printerModels()]

    signal scannerTestChosen
    signal backupsChosen

    // See PrinterSettings::fromMap().
    function load(values: var): void {
        chooseKind(values.kind);
        columns = widths.includes(values.columns) ? values.columns : 48;
        (kind === "system" ? systemName : address).text = values.address;
        everySale.checked = values.printsEverySale;
        drawer.checked = values.hasDrawer;
        asImage.checked = values.printsTextAsImage;
        folder.text = values.pdfFolder;
        model.chosen = Math.max(0, Array.from(models).indexOf(values.model));
        asksStatus.checked = values.asksStatus;
        ticketAddress.text = values.ticketAddress;
        ticketModel.chosen = Math.max(0, Array.from(models).indexOf(values.ticketModel));
        terminal.load();
        scales.load();
        problem = "";
    }

    function save(): void {
        conclude(printing.saveSettings(values()) || terminal.save() || scales.save());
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
            "pdfFolder": folder.text, "model": model.text, "asksStatus": asksStatus.checked,
            "ticketAddress": ticketAddress.text, "ticketModel": ticketModel.text
        };
    }

    objectName: "tillSettings"
    title: qsTr("This till's devices")

    messages: [
        PrintStatus {
            printing: card.printing
        },
        Banner {
            objectName: "terminalTested"
            text: card.terminalSetup.outcome
            good: card.terminalSetup.isGood
        }
    ]

    buttons: [
        ActionButton {
            objectName: "testPrint"
            Layout.fillWidth: true
            enabled: card.kind !== "none" || ticketAddress.text !== ""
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

    SettingsGroup {
        text: qsTr("Receipt printer")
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

    Picker {
        id: model

        objectName: "printerModel"
        visible: card.escPos
        label: qsTr("The printer's model")
        choices: card.models
        onPicked: index => chosen = index
    }

    Segments {
        visible: !card.escPos || model.chosen === 0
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

        Toggle {
            id: asksStatus

            objectName: "asksStatus"
            visible: card.escPos
            text: qsTr("Ask the printer about its paper and cover")
        }
    }

    Field {
        id: folder

        objectName: "pdfFolder"
        label: qsTr("Folder for PDFs")
    }

    SettingsGroup {
        text: qsTr("Ticket printer")
    }

    Field {
        id: ticketAddress

        objectName: "ticketAddress"
        label: qsTr("Its name, IP address or device file")
        hint: qsTr("None")
    }

    Picker {
        id: ticketModel

        objectName: "ticketModel"
        visible: ticketAddress.text !== ""
        label: qsTr("The printer's model")
        choices: card.models
        onPicked: index => chosen = index
    }

    Prose {
        text: qsTr("It prints what is to be made, such as coffees. Choose those categories under Lists in the back office.")
        font.pixelSize: 14
    }

    TerminalFields {
        id: terminal

        setup: card.terminalSetup
    }

    ScaleFields {
        id: scales

        setup: card.scaleSetup
    }

    SettingsGroup {
        text: qsTr("Scanner and display")
    }

    Toggle {
        objectName: "showCustomerDisplay"
        text: qsTr("Show a second window to the customer")
        checked: card.settings.customerDisplay
        onToggled: card.settings.customerDisplay = checked
    }

    Toggle {
        objectName: "scanSound"
        text: qsTr("Make a sound when a scan fails")
        checked: card.settings.scanSound
        onToggled: card.settings.scanSound = checked
    }

    ActionButton {
        objectName: "testScanner"
        glyph: "qr_code_scanner"
        text: qsTr("Test the scanner")
        onClicked: card.scannerTestChosen()
    }

    SettingsGroup {
        text: qsTr("Backups")
    }

    ActionButton {
        objectName: "showBackups"
        glyph: "backup"
        text: qsTr("Backups and their folder")
        onClicked: card.backupsChosen()
    }
}
