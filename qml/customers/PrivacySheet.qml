import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What a customer may ask for: a copy of their data, and to be erased.
CounterSheet {
    id: sheet

    required property CustomerPrivacy privacy
    required property Exporter exporter
    property string customerId
    property bool confirmsErasing: false

    function show(id: string, name: string): void {
        customerId = id;
        title = name;
        confirmsErasing = false;
        open();
    }

    width: 560

    ActionButton {
        objectName: "saveCustomerData"
        Layout.fillWidth: true
        glyph: "file_download"
        text: qsTr("Save a copy of their data")
        onClicked: saving.open()
    }

    Prose {
        text: qsTr("Erasing takes their name and details off every till and the server. Their sales stay without a name, and invoices stay as they were issued. Points lapse. Older backups still hold everything.")
        font.pixelSize: 14
    }

    Banner {
        objectName: "confirmErasing"
        text: sheet.problem || (sheet.confirmsErasing ? qsTr("This cannot be undone.") : "")
        action: sheet.problem === "" ? qsTr("Erase") : ""
        onActed: sheet.conclude(sheet.privacy.erase(sheet.customerId))
    }

    ActionButton {
        objectName: "eraseCustomer"
        Layout.fillWidth: true
        text: qsTr("Erase this customer")
        ink: Theme.danger
        onClicked: {
            sheet.problem = "";
            sheet.confirmsErasing = !sheet.confirmsErasing;
        }
    }

    SavingSheet {
        id: saving

        exporter: sheet.exporter
        title: qsTr("Their data")
        fileName: sheet.title
        extension: "json"
        onSubmitted: path => sheet.privacy.saveData(sheet.customerId, path)
    }
}
