pragma ComponentBehavior: Bound
import QtQuick
import Evertill
import Evertill.Views

// Shows a LineListModel, which reads only while this is visible.
ChoosingList {
    id: list

    required property LineListModel lines
    // Otherwise no row is marked as chosen.
    property bool chooses: true
    property string emptyGlyph
    property string emptyTitle
    property string emptyAdvice

    // A row has been tapped, or Enter pressed on it.
    signal activated

    model: lines
    chosenRow: lines.chosenRow
    onPicked: row => lines.choose(row)
    onChosenRowChanged: positionViewAtIndex(chosenRow, ListView.Contain)
    onVisibleChanged: {
        // In a dialog this comes before `lines` is set.
        if (lines)
            lines.showing = visible;
    }
    Component.onCompleted: lines.showing = visible

    delegate: RecordRow {
        required property int index
        required property string title
        required property string detail
        required property string amount

        objectName: list.objectName + " " + title
        text: title
        detailText: detail
        figure: amount
        chosen: list.chooses && index === list.chosenRow
        onClicked: {
            list.pick(index);
            list.activated();
        }
    }

    EmptyState {
        objectName: list.objectName + " is empty"
        parent: list
        visible: list.count === 0 && title !== ""
        glyph: list.emptyGlyph
        title: list.emptyTitle
        advice: list.emptyAdvice
    }
}
