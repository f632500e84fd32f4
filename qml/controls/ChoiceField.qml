pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import Evertill

// A Field with a list of choices, which typing narrows.
Field {
    id: field

    required property list<string> choices
    // What is typed stands, unless it is the start of a choice. Then the list offers it as a new one.
    property bool takesNew: false
    property string confirmedNew
    readonly property string newEntry: takesNew && text.trim() !== "" && narrowing !== ""
                                       && !Array.from(choices).some(choice => plainText(choice) === narrowing.trim()) ? qsTr("New: %1").arg(text.trim()) : ""
    property string narrowing

    // Enter, with no list showing.
    signal submitted

    function choose(choice: string): void {
        if (choice === newEntry)
            confirmedNew = text;
        else
            text = choice;
        list.close();
    }

    // Takes the marked choice for what is half typed. A form calls it before it saves.
    function complete(): void {
        if (text !== "" && text !== confirmedNew && !Array.from(choices).includes(text) && narrowing !== "" && matches.count > 0)
            choose(matches.model[Math.max(0, matches.currentIndex)]);
    }

    // The whole of a choice first, then its start, a word's start, and any part.
    function narrowed(): var {
        const ranks = [[], [], [], []];
        for (const choice of Array.from(choices)) {
            const plain = plainText(choice);
            const place = plain.indexOf(narrowing);
            if (place >= 0)
                ranks[plain === narrowing ? 0 : place === 0 ? 1 : (" " + plain.replace(/[\/(-]/g, " ")).includes(" " + narrowing) ? 2 : 3].push(choice);
        }
        return [].concat(ranks[0], ranks[1], ranks[2], newEntry !== "" && ranks.some(rank => rank.length > 0) ? [newEntry] : [], ranks[3]);
    }

    function plainText(text: string): string {
        return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase().replace(/_/g, " ");
    }

    selectsOnFocus: true
    endRoom: 40
    onTextChanged: {
        narrowing = plainText(text);
        list.visible = activeFocus && matches.count > 0 && !(matches.count === 1 && matches.model[0] === text);
    }
    onActiveFocusChanged: {
        if (!activeFocus)
            complete();
        list.close();
    }
    onAccepted: {
        if (list.visible)
            choose(matches.model[matches.currentIndex]);
        else
            submitted();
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
            model: field.narrowed()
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
