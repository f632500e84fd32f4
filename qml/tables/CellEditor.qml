import QtQuick
import QtQuick.Controls.Basic
import Evertill
import Evertill.Views

// Lies over the cell of a DataTable that is being typed in. Leaving it saves, and Escape does not.
TextField {
    required property TableModel table
    property int row: 0
    property int column: 0
    // Of the row, which may move meanwhile.
    property string key
    property string before

    signal ended
    signal nextRowChosen
    signal nextColumnChosen

    function begin(chosenRow: int, chosenColumn: int): void {
        if (!table.canEdit(chosenRow, chosenColumn))
            return;
        row = chosenRow;
        column = chosenColumn;
        key = table.keyAt(row);
        text = before = table.typedAt(row, column);
        visible = true;
        forceActiveFocus();
        selectAll();
    }

    function abandon(): void {
        const hadKeyboard = activeFocus;
        key = "";
        visible = false;
        if (hadKeyboard)
            ended();
    }

    // If it is refused, what was typed stays to be corrected.
    function commit(): bool {
        if (key === "")
            return true;
        const edited = key;
        key = "";
        if (text !== before && !table.edit(edited, column, text)) {
            key = edited;
            return false;
        }
        table.dismiss();
        abandon();
        return true;
    }

    objectName: "cellEditor"
    visible: false
    leftPadding: 10
    rightPadding: 10
    color: Theme.text
    selectionColor: Theme.accent
    selectedTextColor: Theme.textOnAccent
    font.pixelSize: 14
    horizontalAlignment: ((table.traits[column] ?? 0) & TableModel.Number) !== 0 ? TextInput.AlignRight : TextInput.AlignLeft
    Accessible.name: table.headings[column] ?? ""
    onActiveFocusChanged: {
        if (!activeFocus && !commit())
            abandon();
    }
    Keys.onEscapePressed: {
        table.dismiss();
        abandon();
    }
    Keys.onTabPressed: commit() && nextColumnChosen()
    Keys.onReturnPressed: commit() && nextRowChosen()
    Keys.onEnterPressed: commit() && nextRowChosen()

    background: Surface {
        radius: 6
        border.color: Theme.accent
        border.width: 2
    }
}
