import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The change and the receipt of the sale just made. They stay until the next item.
ColumnLayout {
    id: panel

    required property PaymentController payment
    required property PrintController printing

    spacing: 12
    onVisibleChanged: receipt.positionViewAtBeginning()

    Rectangle {
        Layout.fillWidth: true
        implicitHeight: 136
        radius: Theme.radius
        color: Theme.accent

        Column {
            anchors.centerIn: parent
            width: parent.width - 2 * Theme.margin

            BodyText {
                objectName: "outcomeLabel"
                width: parent.width
                horizontalAlignment: Text.AlignHCenter
                wrapMode: Text.Wrap
                text: panel.payment.outcomeLabel
                color: Theme.textOnAccent
                font.pixelSize: 18
                font.weight: Font.Medium
            }

            Figure {
                objectName: "outcomeAmount"
                anchors.horizontalCenter: parent.horizontalCenter
                text: panel.payment.outcomeAmount
                color: Theme.textOnAccent
                size: text.length > 11 ? Theme.titleText : Theme.hugeText
                weight: Font.Bold
            }
        }
    }

    ReceiptView {
        id: receipt

        model: panel.payment.receipt
    }

    PrintButtons {
        printing: panel.printing
        saleId: panel.payment.lastHadGoods ? panel.payment.lastSaleId : ""
        onChosen: medium => printing.printReceipt(panel.payment.lastSaleId, medium)
    }

    BodyText {
        Layout.fillWidth: true
        text: qsTr("Scan or tap an item to start the next sale.")
        quiet: true
        font.pixelSize: 14
        horizontalAlignment: Text.AlignHCenter
        wrapMode: Text.Wrap
    }
}
