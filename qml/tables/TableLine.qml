pragma ComponentBehavior: Bound
import QtQuick
import Evertill
import Evertill.Views

// One row of a DataTable, or of its sums.
Rectangle {
    id: line

    required property TableModel table
    required property var edges
    property var cells: []
    // Negative for a sum.
    property int row: -1
    // A TableModel.Fold.
    property int fold: TableModel.Single
    property bool showsTick: false
    property bool isTicked: false
    // The column that is shown as trouble.
    property int alarm: -1
    property bool isChosen: false
    property bool hasKeyboard: false
    property bool showsEditable: false
    property int weight: Font.Normal
    readonly property string title: cells[table.titleColumn] ?? ""
    readonly property string text: Array.from(cells).join(" | ")

    // A column below zero is the tick.
    signal tapped(int column, bool isDouble)

    function columnAt(place: real): int {
        const next = edges.findIndex(edge => edge > place);
        return next < 0 ? edges.length - 2 : next - 1;
    }

    color: isChosen ? Theme.accentWash : "transparent"
    Accessible.role: Accessible.Row
    Accessible.name: text

    Rectangle {
        width: parent.width
        height: 1
        color: line.weight === Font.Bold ? Theme.outline : Theme.line
    }

    Icon {
        objectName: "tick " + line.title
        anchors.verticalCenter: parent.verticalCenter
        x: 13
        visible: line.showsTick
        text: line.isTicked ? "check_box" : "check_box_outline_blank"
        color: line.isTicked ? Theme.accent : Theme.outline
        size: 22
    }

    Repeater {
        model: line.edges.length - 1

        Item {
            id: cell

            required property int index
            readonly property string text: line.cells[index] ?? ""
            readonly property int traits: line.table.traits[index] ?? 0
            readonly property bool isTitle: index === line.table.titleColumn
            readonly property bool showsFold: isTitle && (line.fold === TableModel.Folded || line.fold === TableModel.Unfolded)
            readonly property bool isNumber: (traits & TableModel.Number) !== 0

            objectName: line.title + " " + (line.table.headings[index] ?? "")
            x: line.edges[index] ?? 0
            width: (line.edges[index + 1] ?? 0) - x
            height: line.height

            Surface {
                anchors.fill: parent
                anchors.margins: 4
                visible: line.showsEditable && !cell.isTitle && (cell.traits & TableModel.Editable) !== 0 && line.table.canEdit(line.row, cell.index)
                radius: 6
            }

            Icon {
                anchors.verticalCenter: parent.verticalCenter
                x: 4
                visible: cell.showsFold
                text: line.fold === TableModel.Folded ? "chevron_right" : "expand_more"
                size: 22
            }

            BodyText {
                anchors.verticalCenter: parent.verticalCenter
                x: cell.showsFold ? 28 : cell.isTitle && line.fold === TableModel.Member ? 40 : 10
                width: cell.width - x - 4
                visible: !cell.isNumber
                text: visible ? cell.text : ""
                font.pixelSize: 14
                font.weight: cell.isTitle ? Math.max(Font.Medium, line.weight) : line.weight
            }

            Figure {
                anchors.verticalCenter: parent.verticalCenter
                x: cell.width - width - 10
                text: cell.isNumber ? cell.text : ""
                color: cell.index === line.alarm ? Theme.danger : Theme.text
                size: 14
                weight: line.weight
            }
        }
    }

    FocusRing {
        radius: 4
        visible: line.hasKeyboard
    }

    MouseArea {
        anchors.fill: parent
        enabled: line.row >= 0
        onClicked: mouse => line.tapped(line.columnAt(mouse.x), false)
        onDoubleClicked: mouse => line.tapped(line.columnAt(mouse.x), true)
    }
}
