import QtQuick
import Evertill
import Evertill.Views

// One row of a ReceiptModel.
Item {
    id: row

    required property int rowStyle
    required property string label
    required property string amount
    readonly property bool isSmall: rowStyle === ReceiptModel.Note || rowStyle === ReceiptModel.Detail
    readonly property bool isLarge: rowStyle === ReceiptModel.Title || rowStyle === ReceiptModel.Total
    readonly property bool isCentred: rowStyle === ReceiptModel.Title || rowStyle === ReceiptModel.Note

    visible: rowStyle !== ReceiptModel.Barcode
    implicitHeight: rowStyle === ReceiptModel.Barcode ? 0
                  : rowStyle === ReceiptModel.Rule ? 21 : words.y + words.implicitHeight + (isLarge ? 4 : 2)

    Rectangle {
        anchors.verticalCenter: parent.verticalCenter
        width: parent.width
        height: 1
        visible: row.rowStyle === ReceiptModel.Rule
        color: Theme.line
    }

    BodyText {
        id: words

        y: row.isSmall ? 0 : 4
        width: parent.width - (row.amount === "" ? 0 : figure.width + Theme.margin)
        text: row.label
        quiet: row.isSmall
        font.pixelSize: row.isSmall ? Theme.smallText : row.isLarge ? Theme.largeText : 15
        font.weight: row.isLarge || row.rowStyle === ReceiptModel.Heading ? Font.Bold : Font.Normal
        horizontalAlignment: row.isCentred ? Text.AlignHCenter : Text.AlignLeft
        wrapMode: Text.Wrap
    }

    Figure {
        id: figure

        anchors.right: parent.right
        y: words.y
        text: row.amount
        color: words.color
        size: words.font.pixelSize
        weight: words.font.weight
    }
}
