pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

// A row of buttons of which one is chosen. Their number must not change.
RowLayout {
    id: row

    required property list<string> labels
    property int chosen: 0
    property int restingLook: ActionButton.Plain

    signal picked(int index)

    Layout.fillWidth: true
    Layout.fillHeight: false
    spacing: Theme.gap

    Repeater {
        model: row.labels.length

        ActionButton {
            required property int index

            objectName: "choose " + text
            Layout.fillWidth: true
            look: index === row.chosen ? ActionButton.Chosen : row.restingLook
            text: row.labels[index]
            textSize: 14
            onClicked: row.picked(index)
        }
    }
}
