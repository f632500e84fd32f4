pragma ComponentBehavior: Bound
import QtQuick
import Evertill

// The parts of a section, above its page. They wrap where a language needs more room. An empty label has no tab.
Flow {
    id: tabs

    required property list<string> labels
    property int chosen: 0

    signal picked(int index)

    x: Theme.margin
    y: Theme.margin
    width: parent.width - 2 * Theme.margin
    spacing: Theme.gap

    Repeater {
        model: tabs.labels.length

        ActionButton {
            required property int index

            objectName: "choose " + text
            visible: text !== ""
            look: index === tabs.chosen ? ActionButton.Chosen : ActionButton.Raised
            text: tabs.labels[index]
            textSize: 14
            onClicked: tabs.picked(index)
        }
    }
}
