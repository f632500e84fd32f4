import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

RowLayout {
    id: buttons

    required property PrintController printing

    // With a PrintController.Medium.
    signal chosen(int medium)

    Layout.fillHeight: false
    spacing: Theme.gap

    ActionButton {
        objectName: "print"
        Layout.fillWidth: true
        visible: buttons.printing.hasPrinter
        glyph: "print"
        text: qsTr("Print")
        onClicked: buttons.chosen(PrintController.Paper)
    }

    ActionButton {
        objectName: "savePdf"
        Layout.fillWidth: true
        glyph: "picture_as_pdf"
        text: qsTr("Save PDF")
        onClicked: buttons.chosen(PrintController.Pdf)
    }
}
