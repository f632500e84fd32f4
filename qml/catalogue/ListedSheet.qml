pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The form for a record of one of the shop's lists.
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

    width: 560
    onOpened: repeater.itemAt(0).forceActiveFocus()

    Scroller {
        id: scroller

        Layout.preferredHeight: Math.min(contentHeight, sheet.parent.height - 280)

        Column {
            spacing: Theme.gap

            Repeater {
                id: repeater

                model: sheet.fields

                ListedField {
                    width: scroller.width - 12
                    onEdited: value => sheet.typed[modelData.name] = value
                    onAccepted: sheet.submit()
                }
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
