pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import Evertill

// A Field with a list of choices, which typing narrows.
Field {
    id: field

    required property list<string> choices
    // What is typed stands, even if it is none of the choices.
    property bool takesNew: false
    property string narrowing

    function choose(choice: string): void {
        text = choice;
        list.close();
    }

    selectsOnFocus: true
    endRoom: 40
    onTextChanged: {
        narrowing = text.toLowerCase().replace(/_/g, " ");
        list.visible = activeFocus && matches.count > 0;
    }
    onActiveFocusChanged: {
        const unfinished = !takesNew && text !== "" && !Array.from(choices).includes(text);
        if (!activeFocus && unfinished && narrowing !== "" && matches.count > 0)
            text = matches.model[Math.max(0, matches.currentIndex)];
        list.close();
    }
    onAccepted: {
        if (list.visible)
            choose(matches.model[matches.currentIndex]);
    }
    Keys.onDownPressed: matches.incrementCurrentIndex()
    Keys.onUpPressed: matches.decrementCurrentIndex()

    ActionButton {
        anchors.right: parent.right
        anchors.bottom: parent.bottom
        look: ActionButton.Bare
        glyph: "expand_more"
        label: field.label
        focusPolicy: Qt.NoFocus
        onClicked: {
            field.narrowing = "";
            list.visible = !list.visible;
        }
    }

    Popup {
        id: list

        y: field.height + 4
        width: field.width
        height: Math.min(matches.count, 5) * Theme.touchSize + 2 * padding
        padding: 4
        closePolicy: Popup.CloseOnPressOutsideParent
        background: Surface {
            border.color: Theme.outline
        }

        contentItem: ListView {
            id: matches

            clip: true
            model: Array.from(field.choices).filter(choice => choice.toLowerCase().replace(/_/g, " ").includes(field.narrowing))
            highlightMoveDuration: 0
            ScrollBar.vertical: SlimScrollBar {}

            delegate: MenuEntry {
                required property string modelData

                width: matches.width
                text: modelData
                highlighted: ListView.isCurrentItem
                focusPolicy: Qt.NoFocus
                onClicked: field.choose(modelData)
            }
        }
    }
}
