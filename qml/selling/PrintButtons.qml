import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

RowLayout {
    id: buttons

    required property PrintController printing
    // Of the sale that can have a gift receipt. Empty for anything else.
    property string saleId
    readonly property bool offersGift: saleId !== "" && printing.offersGiftReceipts
    // Not by `visible`, which changes while the layout is being arranged.
    readonly property bool isCrowded: offersGift && printing.hasPrinter

    // With a PrintController.Medium.
    signal chosen(int medium)

    Layout.fillHeight: false
    spacing: Theme.gap

    ActionButton {
        objectName: "print"
        Layout.fillWidth: true
        visible: buttons.printing.hasPrinter
        glyph: buttons.isCrowded ? "" : "print"
        text: qsTr("Print")
        onClicked: buttons.chosen(PrintController.Paper)
    }

    ActionButton {
        objectName: "savePdf"
        Layout.fillWidth: true
        glyph: buttons.isCrowded ? "" : "picture_as_pdf"
        text: buttons.isCrowded ? qsTr("PDF") : qsTr("Save PDF")
        onClicked: buttons.chosen(PrintController.Pdf)
    }

    ActionButton {
        objectName: "giftReceipt"
        Layout.fillWidth: true
        visible: buttons.offersGift
        text: qsTr("Gift receipt")
        onClicked: buttons.printing.printGiftReceipt(buttons.saleId)
    }
}
