import QtQuick
import Evertill

// Move a list's chosen row up or down.
Row {
    id: row

    required property LineList list

    signal moved(int step)

    spacing: Theme.gap

    ActionButton {
        objectName: "moveUp"
        enabled: row.list.chosenRow > 0
        glyph: "arrow_upward"
        label: qsTr("Move up")
        onClicked: row.moved(-1)
    }

    ActionButton {
        objectName: "moveDown"
        enabled: row.list.chosenRow >= 0 && row.list.chosenRow < row.list.count - 1
        glyph: "arrow_downward"
        label: qsTr("Move down")
        onClicked: row.moved(1)
    }
}
