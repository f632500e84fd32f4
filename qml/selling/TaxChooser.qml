pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The shop's taxes. Choosing one replaces another, unless several have been asked for.
ColumnLayout {
    id: chooser

    // See ItemEntry.taxChoices().
    property var choices: []
    property var chosen: []
    // The next one that is chosen comes on top of the others.
    property bool adds: false

    // What was chosen last time stays, since a shop mostly wants the same again.
    function load(entry: ItemEntry): void {
        const isFirst = choices.length === 0;
        choices = entry.taxChoices();
        chosen = choices.filter(tax => isFirst ? tax.usual : chosen.includes(tax.id)).map(tax => tax.id);
    }

    function choose(id: string): void {
        chosen = id === "" ? [] : adds ? chosen.filter(other => other !== id).concat(id) : [id];
        adds = false;
    }

    visible: choices.length > 0
    onChoicesChanged: adds = false
    spacing: 4

    Prose {
        text: chooser.adds ? qsTr("Choose the tax to charge as well")
            : chooser.chosen.length > 1 ? qsTr("Tax: all of those chosen are charged together") : qsTr("Tax")
        font.pixelSize: Theme.smallText
        font.weight: Font.Medium
    }

    RowLayout {
        spacing: Theme.gap

        RecordList {
            id: list

            Layout.fillWidth: true
            Layout.preferredHeight: Theme.touchSize
            orientation: ListView.Horizontal
            spacing: Theme.gap
            model: Array.from(chooser.choices).concat({ "id": "", "label": qsTr("No tax") })

            delegate: ActionButton {
                required property var modelData

                objectName: "tax " + text
                look: chooser.chosen.includes(modelData.id) || (modelData.id === "" && chooser.chosen.length === 0) ? ActionButton.Chosen : ActionButton.Plain
                text: modelData.label
                textSize: 14
                focusPolicy: Qt.NoFocus
                showsFocus: list.activeFocus && ListView.isCurrentItem
                onClicked: chooser.choose(modelData.id)
            }
        }

        ActionButton {
            objectName: "secondTax"
            visible: chooser.chosen.length > 0 && chooser.chosen.length < chooser.choices.length
            look: chooser.adds ? ActionButton.Chosen : ActionButton.Bare
            glyph: "add"
            text: chooser.width >= 560 ? label : ""
            label: qsTr("Second tax")
            textSize: 14
            onClicked: chooser.adds = !chooser.adds
        }
    }
}
