pragma ComponentBehavior: Bound
import QtQuick
import Evertill

// A name, and figures in columns to its right.
Item {
    id: row

    required property var cells
    property bool isHeading: false
    property int weight: Font.Normal
    readonly property real cellWidth: Math.min(144, (width - 160) / Math.max(1, cells.length - 1))
    readonly property string text: Array.from(cells).join(" | ")

    implicitHeight: 32
    Accessible.role: Accessible.Row
    Accessible.name: text

    BodyText {
        anchors.verticalCenter: parent.verticalCenter
        width: row.width - (row.cells.length - 1) * row.cellWidth
        text: row.cells[0] ?? ""
        quiet: row.isHeading
        font.pixelSize: 14
        font.weight: row.weight
    }

    Repeater {
        model: Math.max(0, row.cells.length - 1)

        Item {
            id: cell

            required property int index

            x: row.width - (row.cells.length - 1 - index) * row.cellWidth
            width: row.cellWidth
            height: row.height

            Figure {
                anchors.right: parent.right
                anchors.verticalCenter: parent.verticalCenter
                text: row.cells[cell.index + 1] ?? ""
                color: row.isHeading ? Theme.quietText : Theme.text
                size: text.length * 8.6 > cell.width ? Math.floor(cell.width / text.length / 0.62) : 14
                weight: row.weight
            }
        }
    }
}
