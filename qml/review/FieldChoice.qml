import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The versions of one field side by side, and a place to type another.
ColumnLayout {
    id: field

    required property ConflictModel conflict
    required property int index
    required property string label
    required property string base
    required property string server
    required property string till
    required property string serverAuthor
    required property string plain
    required property bool canType
    required property bool canPick
    required property int pick
    readonly property bool isTyped: canType && pick === ConflictModel.Typed
    readonly property bool showsPick: canPick || !conflict.canChoose

    signal accepted

    spacing: Theme.gap

    RowLayout {
        Layout.fillHeight: false
        Layout.minimumHeight: 32

        BodyText {
            Layout.fillWidth: true
            text: field.label
            font.weight: Font.DemiBold
        }

        ActionButton {
            objectName: "type " + field.label
            visible: field.canType && !field.isTyped
            look: ActionButton.Bare
            glyph: "edit"
            text: qsTr("Type another")
            textSize: 14
            ink: Theme.quietText
            onClicked: {
                typed.text = field.plain;
                field.conflict.pick(field.index, ConflictModel.Typed, typed.text);
                typed.begin();
            }
        }
    }

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        ValueCard {
            objectName: "base " + field.label
            visible: !field.conflict.isDuplicate
            caption: qsTr("Before")
            value: field.base
        }

        ValueCard {
            objectName: "server " + field.label
            caption: field.conflict.isDuplicate ? qsTr("First product") : field.conflict.canChoose ? qsTr("In use now") : qsTr("Was in use")
            value: field.server
            author: field.conflict.isDuplicate && field.index > 0 ? "" : field.serverAuthor
            choosable: field.canPick
            chosen: field.showsPick && field.pick === ConflictModel.Server
            onClicked: field.conflict.pick(field.index, ConflictModel.Server, "")
        }

        ValueCard {
            objectName: "till " + field.label
            caption: field.conflict.isDuplicate ? qsTr("Second product") : qsTr("The other change")
            value: field.till
            author: field.conflict.isDuplicate && field.index > 0 ? "" : field.conflict.tillAuthor
            choosable: field.canPick
            chosen: field.showsPick && field.pick === ConflictModel.Till
            onClicked: field.conflict.pick(field.index, ConflictModel.Till, "")
        }
    }

    LongField {
        id: typed

        objectName: "typed " + field.label
        visible: field.isTyped
        label: qsTr("Use this instead")
        lines: field.plain.length > 60 ? 4 : 1
        onAccepted: field.accepted()
        onEdited: field.conflict.pick(field.index, ConflictModel.Typed, text)
    }
}
