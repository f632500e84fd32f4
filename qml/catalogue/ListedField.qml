import QtQuick
import Evertill

// One field of the form for a record of a list.
FocusScope {
    id: field

    // As ListField::Kind.
    enum Kind { Text, YesOrNo, One, Several, Choices }

    // See ListsController.loadForm().
    required property var modelData
    readonly property int kind: modelData.kind

    signal edited(string value)
    signal accepted

    height: column.height

    Column {
        id: column

        width: parent.width
        spacing: 4

        Field {
            objectName: field.modelData.name
            width: parent.width
            visible: field.kind === ListedField.Text
            focus: visible
            label: field.modelData.label
            hint: field.modelData.hint
            text: field.modelData.value
            onEdited: field.edited(text)
            onAccepted: field.accepted()
        }

        Toggle {
            objectName: field.modelData.name
            width: parent.width
            visible: field.kind === ListedField.YesOrNo
            text: field.modelData.label
            checked: field.modelData.value === "yes"
            onToggled: field.edited(checked ? "yes" : "no")
        }

        TickList {
            id: ticks

            width: parent.width
            visible: field.kind === ListedField.One || field.kind === ListedField.Several
            label: field.modelData.label
            options: field.modelData.options
            takesOne: field.kind === ListedField.One
            chosen: field.modelData.value
            onEdited: field.edited(chosen)
        }

        Prose {
            width: parent.width
            text: ticks.visible ? field.modelData.hint : ""
            font.pixelSize: Theme.smallText
        }

        ChoiceRows {
            width: parent.width
            visible: field.kind === ListedField.Choices
            initial: field.kind === ListedField.Choices ? field.modelData.value : ""
            onEdited: value => field.edited(value)
        }
    }
}
