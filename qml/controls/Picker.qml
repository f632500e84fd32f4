pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A button that shows one of a few choices, and opens a list of them all.
ActionButton {
    id: picker

    required property list<string> choices
    property int chosen: 0

    signal picked(int index)

    Layout.fillWidth: true
    Layout.preferredWidth: 1
    glyph: "expand_more"
    text: choices[chosen] ?? ""
    textSize: 14
    onClicked: {
        entries.model = choices;
        menu.open();
    }

    Menu {
        id: menu

        y: picker.height + 4
        width: Math.max(picker.width, 240)
        // Half a row shows that there are more.
        height: Math.min(count, picker.Window.height >= 1000 ? 15.5 : 11.5) * Theme.touchSize + 2 * padding
        padding: 4
        contentItem: RecordList {
            model: menu.contentModel
            currentIndex: menu.currentIndex
            activeFocusOnTab: false
        }
        background: Surface {
            border.color: Theme.outline
        }

        // Filled only when it opens, since there may be many.
        Repeater {
            id: entries

            MenuEntry {
                required property int index
                required property string modelData

                objectName: "pick " + modelData
                text: modelData
                onTriggered: picker.picked(index)
            }
        }
    }
}
