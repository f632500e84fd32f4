pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The form for a category, a tax, a supplier or a store.
CounterSheet {
    id: sheet

    required property ListsController lists
    // See ListsController.loadForm().
    property var fields: []
    property var typed: ({})

    function edit(isNew: bool): void {
        title = isNew ? qsTr("New") : lists.lines.chosenTitle;
        typed = {};
        fields = [];
        fields = lists.loadForm(isNew);
        open();
    }

    function submit(): void {
        conclude(lists.save(typed));
    }

    onOpened: repeater.itemAt(0).forceActiveFocus()

    Column {
        id: column

        Layout.fillWidth: true
        spacing: Theme.gap

        Repeater {
            id: repeater

            model: sheet.fields

            Field {
                required property var modelData

                objectName: modelData.name
                width: column.width
                label: modelData.label
                text: modelData.value
                onEdited: sheet.typed[modelData.name] = text
                onAccepted: sheet.submit()
            }
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Save")
        onClicked: sheet.submit()
    }
}
