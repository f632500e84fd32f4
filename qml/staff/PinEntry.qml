pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

// People to choose from, and a pad for the chosen one's PIN. The arrow keys choose while the pad has the keyboard.
FocusScope {
    id: entry

    // See pinChoices().
    required property var people
    property string chosenId
    property string action
    readonly property int chosenRow: Math.max(0, Array.from(people).findIndex(person => person.id === chosenId))

    signal submitted(string staffId, string pin)

    function choose(row: int): void {
        chosenId = people[Math.max(0, Math.min(people.length - 1, row))].id;
        list.positionViewAtIndex(chosenRow, ListView.Contain);
        begin();
    }

    function begin(): void {
        pad.text = "";
        pad.forceActiveFocus();
    }

    function submit(): void {
        const pin = pad.text;
        begin();
        submitted(people[chosenRow].id, pin);
    }

    Layout.fillWidth: true
    implicitHeight: pad.implicitHeight + Theme.gap + 56
    Keys.onDownPressed: choose(chosenRow + 1)
    Keys.onUpPressed: choose(chosenRow - 1)

    RecordList {
        id: list

        width: entry.width - pad.width - Theme.wideMargin
        height: entry.height
        activeFocusOnTab: false
        model: entry.people

        delegate: RecordRow {
            required property int index
            required property var modelData

            objectName: "as " + text
            text: modelData.name
            detailText: modelData.detail
            chosen: index === entry.chosenRow
            onClicked: entry.choose(index)
        }
    }

    NumberPad {
        id: pad

        objectName: "pinPad"
        anchors.right: parent.right
        width: 288
        focus: true
        secret: true
        decimalPoint: ""
        label: qsTr("PIN")
        onAccepted: entry.submit()
    }

    ActionButton {
        objectName: "submitPin"
        anchors.right: parent.right
        anchors.bottom: parent.bottom
        width: pad.width
        height: 56
        look: ActionButton.Primary
        text: entry.action
        textSize: 18
        onClicked: entry.submit()
    }
}
