import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// One deed of a PermissionListModel: allowed, allowed up to a limit, or needing approval.
RowLayout {
    id: row

    required property PermissionListModel permissions
    required property int index
    required property string deed
    required property string title
    required property int choice
    required property string limit
    required property string limitHint

    spacing: Theme.gap

    BodyText {
        Layout.fillWidth: true
        text: row.title
        wrapMode: Text.Wrap
    }

    ActionButton {
        objectName: "allow " + row.deed
        Layout.preferredWidth: 128
        look: row.choice === PermissionListModel.Allowed ? ActionButton.Chosen : ActionButton.Plain
        text: qsTr("Allowed")
        textSize: 14
        onClicked: row.permissions.choose(row.index, PermissionListModel.Allowed)
    }

    ActionButton {
        objectName: "approve " + row.deed
        Layout.preferredWidth: 176
        look: row.choice === PermissionListModel.NeedsApproval ? ActionButton.Chosen : ActionButton.Plain
        text: qsTr("Needs approval")
        textSize: 14
        onClicked: row.permissions.choose(row.index, PermissionListModel.NeedsApproval)
    }

    Item {
        Layout.preferredWidth: 296
        Layout.preferredHeight: Theme.touchSize

        ActionButton {
            objectName: "limit " + row.deed
            width: 104
            visible: row.limitHint !== ""
            look: row.choice === PermissionListModel.Limited ? ActionButton.Chosen : ActionButton.Plain
            text: qsTr("Up to")
            textSize: 14
            onClicked: {
                row.permissions.choose(row.index, PermissionListModel.Limited);
                input.forceActiveFocus();
            }
        }

        Field {
            id: input

            objectName: "limitOf " + row.deed
            anchors.right: parent.right
            anchors.bottom: parent.bottom
            width: 184
            visible: row.choice === PermissionListModel.Limited
            label: qsTr("Limit: %1").arg(row.title)
            showsLabel: false
            hint: row.limitHint
            text: row.limit
            selectsOnFocus: true
            onEdited: row.permissions.setLimit(row.index, text)
        }
    }
}
