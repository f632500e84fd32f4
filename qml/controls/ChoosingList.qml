import QtQuick
import QtQuick.Layouts
import Evertill

// A RecordList whose model keeps the chosen row. It fills the rest of a column.
RecordList {
    required property int chosenRow

    signal picked(int row)

    function pick(row: int): void {
        picked(row);
        forceActiveFocus();
        positionViewAtIndex(chosenRow, ListView.Contain);
    }

    // The keyboard's ring follows the choice.
    onChosenRowChanged: currentIndex = chosenRow
    onCountChanged: currentIndex = chosenRow
    Layout.fillWidth: true
    Layout.fillHeight: true
    keyNavigationEnabled: false
    Keys.onDownPressed: pick(chosenRow + 1)
    Keys.onUpPressed: pick(chosenRow - 1)
}
