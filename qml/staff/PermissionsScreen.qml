pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What cashiers and managers may do without an approval.
FocusScope {
    id: screen

    required property PermissionListModel permissions
    required property SyncController sync
    required property TillListModel tills

    onVisibleChanged: {
        if (!visible)
            return;
        card.problem = "";
        permissions.load();
        if (sync.joined)
            tills.look();
    }

    SettingsCard {
        id: card

        objectName: "permissions"
        anchors.horizontalCenter: parent.horizontalCenter
        y: Theme.margin
        width: Math.min(960, parent.width - 2 * Theme.margin)
        height: Math.min(840, parent.height - 2 * Theme.margin)
        title: qsTr("Permissions")

        messages: Banner {
            objectName: "tooOldTills"
            text: screen.tills.tooOldForPermissions
        }

        buttons: [
            ActionButton {
                objectName: "savePermissions"
                Layout.maximumWidth: Theme.controlWidth
                Layout.fillWidth: true
                look: ActionButton.Primary
                text: qsTr("Save")
                onClicked: card.conclude(screen.permissions.save())
            }
        ]

        RowLayout {
            spacing: Theme.gap

            Segments {
                Layout.fillWidth: false
                labels: [qsTr("Cashiers"), qsTr("Managers")]
                chosen: screen.permissions.showsManagers ? 1 : 0
                onPicked: index => screen.permissions.showsManagers = index === 1
            }

            Prose {
                Layout.leftMargin: Theme.gap
                text: screen.permissions.showsManagers ? qsTr("Beyond this, an owner approves by PIN.") : qsTr("Beyond this, a manager approves by PIN.")
                font.pixelSize: 14
            }
        }

        Toggle {
            objectName: "productByPin"
            visible: screen.permissions.showsManagers
            text: qsTr("A manager's PIN is enough to change a price or add a product at the counter")
            checked: screen.permissions.productByPin
            onToggled: screen.permissions.productByPin = checked
        }

        Column {
            id: rows

            Layout.fillWidth: true
            spacing: Theme.gap

            Repeater {
                model: screen.permissions

                PermissionRow {
                    width: rows.width
                    permissions: screen.permissions
                }
            }
        }
    }
}
