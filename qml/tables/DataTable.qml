pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Shows a TableModel. A click on a cell of the chosen row edits it, and so does Enter where `editsAtOnce` is set.
FocusScope {
    id: view

    required property TableModel table
    property bool ticks: false
    // For a table that is there to be typed in.
    property bool editsAtOnce: false
    property bool chooses: true
    property string emptyGlyph
    property string emptyTitle
    property string emptyAdvice
    property string emptyName: objectName + " is empty"
    readonly property int count: list.count
    readonly property int chosenRow: table.chosenRow
    readonly property int rowHeight: 40
    readonly property int indent: ticks ? Theme.touchSize : 0
    // Where each column starts, and then where the last ends.
    readonly property var edges: layOut(Array.from(table.headings), Array.from(table.widths), table.titleColumn, width - indent - 12)
    readonly property real fullHeight: header.height + count * rowHeight + sums.height + Theme.gap

    // Enter, or a double click where nothing can be edited.
    signal activated
    signal foldChosen(int row)

    // On two lines, if that makes it narrower.
    function headingWidth(heading: string): real {
        const words = heading.split(" ");
        return Math.min(...words.map((word, place) => Math.max(metrics.advanceWidth(words.slice(0, place).join(" ")),
                                                               metrics.advanceWidth(words.slice(place).join(" ")))));
    }

    function layOut(headings: var, characters: var, title: int, room: real): var {
        const widths = headings.map((heading, column) => Math.ceil(Math.max(headingWidth(heading) + 16, (characters[column] ?? 0) * 8.4) + 20));
        const spare = room - widths.reduce((sum, each) => sum + each, 0);
        const forTitle = spare < 0 ? Math.max(spare, Math.min(0, 216 - widths[title])) : Math.min(spare, 160 + spare / 4);
        const forEach = Math.max(0, Math.min(96, (spare - forTitle) / widths.length));
        const found = [indent];
        widths.forEach((each, column) => found.push(found[column] + Math.floor(each + forEach + (column === title ? forTitle : 0))));
        return found;
    }

    function pick(row: int): void {
        table.choose(row);
        list.forceActiveFocus();
    }

    function beginEdit(row: int, column: int): void {
        pick(row);
        editor.begin(row, column);
        if (editor.visible)
            sideways.contentX = Math.min(editor.x, Math.max(sideways.contentX, editor.x + editor.width - sideways.width));
    }

    // Begins with the next cell that can be edited, along the row.
    function editNext(row: int, after: int): bool {
        for (let column = after + 1; column < edges.length - 1; ++column) {
            if (table.canEdit(row, column)) {
                beginEdit(row, column);
                return true;
            }
        }
        return false;
    }

    // A column below zero is the tick.
    function tap(row: int, column: int, isDouble: bool): void {
        if (!commit())
            return;
        if (column < 0) {
            pick(row);
            table.tick(row);
        } else if (table.canEdit(row, column) && (editsAtOnce || row === chosenRow && (isDouble || column !== table.titleColumn))) {
            beginEdit(row, column);
        } else {
            pick(row);
            if (isDouble && column !== table.titleColumn)
                activated();
            else if (!isDouble && column === table.titleColumn)
                foldChosen(row);
        }
    }

    // For a button that is pressed while a cell is being typed in. Says whether to go on.
    function commit(): bool {
        return editor.commit();
    }

    Layout.fillWidth: true
    Layout.fillHeight: true
    onChosenRowChanged: list.positionViewAtIndex(chosenRow, ListView.Contain)
    onVisibleChanged: {
        if (!visible)
            editor.abandon();
    }

    FontMetrics {
        id: metrics

        font.family: Theme.typeface
        font.pixelSize: Theme.smallText
        font.weight: Font.DemiBold
    }

    Flickable {
        id: sideways

        anchors.fill: parent
        visible: view.count > 0
        contentWidth: Math.max(width, view.edges[view.edges.length - 1] + 12)
        flickableDirection: Flickable.HorizontalFlick
        boundsBehavior: Flickable.StopAtBounds
        interactive: contentWidth > width
        clip: true
        ScrollBar.horizontal: SlimScrollBar {}

        TableHeader {
            id: header

            width: sideways.contentWidth
            table: view.table
            edges: view.edges
            ticks: view.ticks
        }

        RecordList {
            id: list

            y: header.height
            width: sideways.contentWidth
            height: Math.max(0, Math.min(view.count * view.rowHeight, sideways.height - y - sums.height - Theme.gap))
            focus: true
            model: view.table
            keyNavigationEnabled: false
            Accessible.role: Accessible.Table
            Keys.onDownPressed: view.pick(view.chosenRow + 1)
            Keys.onUpPressed: view.pick(view.chosenRow - 1)
            Keys.onRightPressed: view.foldChosen(view.chosenRow)
            Keys.onLeftPressed: view.foldChosen(view.chosenRow)
            Keys.onSpacePressed: {
                if (view.ticks)
                    view.table.tick(view.chosenRow);
            }
            Keys.onReturnPressed: view.editsAtOnce ? view.editNext(view.chosenRow, -1) : view.activated()
            Keys.onEnterPressed: view.editsAtOnce ? view.editNext(view.chosenRow, -1) : view.activated()

            delegate: TableLine {
                required property int index
                required cells
                required fold
                required isTicked
                required alarm

                width: list.width
                objectName: view.objectName + " " + title
                height: view.rowHeight
                table: view.table
                edges: view.edges
                showsTick: view.ticks
                showsEditable: view.editsAtOnce || isChosen
                isChosen: index === view.chosenRow && (view.chooses || list.activeFocus)
                hasKeyboard: isChosen && list.activeFocus
                row: index
                onTapped: (column, isDouble) => view.tap(index, column, isDouble)
            }

            CellEditor {
                id: editor

                parent: list.contentItem
                x: view.edges[column] ?? 0
                y: list.originY + row * view.rowHeight
                z: 2
                width: (view.edges[column + 1] ?? 0) - x
                height: view.rowHeight
                table: view.table
                onEnded: list.forceActiveFocus()
                onNextRowChosen: {
                    if (view.editsAtOnce && view.table.canEdit(row + 1, column))
                        view.beginEdit(row + 1, column);
                }
                onNextColumnChosen: view.editNext(row, column) || view.editNext(row + 1, -1)
            }
        }

        Column {
            id: sums

            y: list.y + list.height

            Repeater {
                model: view.table.sums

                TableLine {
                    required property int index
                    required property var modelData

                    objectName: view.objectName + (index === 0 ? " totals" : " sum " + title)
                    width: list.width
                    height: index === 0 ? view.rowHeight : 28
                    table: view.table
                    edges: view.edges
                    cells: modelData
                    weight: index === 0 || index === view.table.sums.length - 1 ? Font.Bold : Font.Normal
                }
            }
        }
    }

    EmptyState {
        objectName: view.emptyName
        visible: view.count === 0 && title !== ""
        glyph: view.emptyGlyph
        title: view.emptyTitle
        advice: view.emptyAdvice
    }
}
