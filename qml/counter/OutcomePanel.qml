import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The change and the receipt of the sale just made. They stay until the next item.
ColumnLayout {
    id: panel

    required property SaleController sale

    spacing: Theme.margin
    onVisibleChanged: receipt.positionViewAtBeginning()

    Rectangle {
        Layout.fillWidth: true
        Layout.margins: Theme.margin
        Layout.bottomMargin: 0
        implicitHeight: 136
        radius: Theme.radius
        color: Theme.accent

        Column {
            anchors.centerIn: parent

            BodyText {
                objectName: "outcomeLabel"
                anchors.horizontalCenter: parent.horizontalCenter
                text: panel.sale.outcomeLabel
                color: Theme.textOnAccent
                font.pixelSize: 18
                font.weight: Font.Medium
            }

            Figure {
                objectName: "outcomeAmount"
                anchors.horizontalCenter: parent.horizontalCenter
                text: panel.sale.outcomeAmount
                color: Theme.textOnAccent
                size: text.length > 11 ? Theme.titleText : Theme.hugeText
                weight: Font.Bold
            }
        }
    }

    ReceiptView {
        id: receipt

        Layout.fillWidth: true
        Layout.fillHeight: true
        model: panel.sale.receipt
    }

    BodyText {
        Layout.fillWidth: true
        Layout.bottomMargin: Theme.margin
        text: qsTr("Scan or tap an item to start the next sale.")
        quiet: true
        font.pixelSize: 14
        horizontalAlignment: Text.AlignHCenter
    }
}
