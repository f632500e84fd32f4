import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Shows what the till makes of each scan.
Sheet {
    id: sheet

    required property ScannerTest test

    width: 640
    visible: test.isOpen
    title: qsTr("Test the scanner")
    onDismissed: test.isOpen = false

    TextList {
        objectName: "scanFinding"
        Layout.fillWidth: true
        Layout.preferredHeight: 380
        lines: sheet.test.findings
        advice: qsTr("Scan a product, one of your receipts, and a label with a date. Nothing is added to the basket.\n\nIf nothing shows, set the scanner to act as a keyboard and to end each code with Enter.")
    }
}
