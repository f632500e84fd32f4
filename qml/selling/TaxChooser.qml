pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The shop's taxes, of which any number may be chosen.
ColumnLayout {
    id: chooser

    // See ItemEntry.taxChoices().
    property var choices: []
    property var chosen: []

    // What was chosen last time stays, since a shop mostly wants the same again.
    function load(entry: ItemEntry): void {
        const isFirst = choices.length === 0;
        choices = entry.taxChoices();
        chosen = choices.filter(tax => isFirst ? tax.usual : chosen.includes(tax.id)).map(tax => tax.id);
    }

    visible: choices.length > 0
    spacing: 4

    Prose {
        text: chooser.chosen.length === 0 ? qsTr("Tax: none chosen") : qsTr("Tax")
        font.pixelSize: Theme.smallText
        font.weight: Font.Medium
    }

    RecordList {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Theme.touchSize
        orientation: ListView.Horizontal
        spacing: Theme.gap
        model: chooser.choices

        delegate: ActionButton {
            required property var modelData
            readonly property bool isChosen: chooser.chosen.includes(modelData.id)

            objectName: "tax " + text
            look: isChosen ? ActionButton.Chosen : ActionButton.Plain
            text: modelData.label
            textSize: 14
            focusPolicy: Qt.NoFocus
            showsFocus: list.activeFocus && ListView.isCurrentItem
            onClicked: chooser.chosen = isChosen ? chooser.chosen.filter(id => id !== modelData.id)
                                                 : chooser.chosen.concat(modelData.id)
        }
    }
}
