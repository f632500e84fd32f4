import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The till's daily backups, and where they go.
Surface {
    id: card

    required property SyncController sync
    required property SyncDetails details
    required property Session session
    required property bool recoveryCodeIsUnseen
    readonly property BackupController backups: sync.backups
    property string refusal

    function backUp(): void {
        refusal = "";
        if (folder.visible && folder.text !== backups.folder)
            refusal = details.chooseBackupFolder(folder.text);
        else
            backups.backUpNow();
    }

    height: content.height + 2 * Theme.margin
    onVisibleChanged: {
        folder.text = backups.folder;
        refusal = "";
    }

    Column {
        id: content

        x: Theme.margin
        y: Theme.margin
        width: card.width - 2 * Theme.margin
        spacing: Theme.gap

        Heading {
            text: qsTr("Backups")
        }

        Prose {
            objectName: "latestBackup"
            width: parent.width
            text: card.backups.latest + " " + (card.backups.folder === "" ? qsTr("They stay on this computer. A folder on another disk is safer.")
                                                                          : qsTr("This till's recovery code opens them on any computer."))
            font.pixelSize: 14
        }

        Prose {
            objectName: "recoveryCodeNotice"
            width: parent.width
            text: card.recoveryCodeIsUnseen ? qsTr("No owner has seen this till's recovery code, which opens its backups. An owner sees it on signing in here with a password.") : ""
            color: Theme.caution
            font.pixelSize: 14
        }

        Prose {
            objectName: "backupProblem"
            width: parent.width
            text: card.refusal || card.backups.problem
            color: Theme.danger
            font.pixelSize: 14
        }

        RowLayout {
            width: parent.width
            visible: card.session.isOwner
            spacing: Theme.gap

            Field {
                id: folder

                objectName: "backupFolder"
                label: qsTr("Folder")
                hint: qsTr("With the till's data")
                onAccepted: card.backUp()
            }

            FileButton {
                Layout.alignment: Qt.AlignBottom
                saves: true
                glyph: "folder_open"
                label: qsTr("Choose a folder")
                onChosen: path => {
                    folder.text = path;
                    card.backUp();
                }
            }
        }

        ActionButton {
            objectName: "backUpNow"
            width: parent.width
            enabled: !card.backups.busy
            text: card.backups.busy ? qsTr("Backing up…") : qsTr("Back up now")
            textSize: 15
            onClicked: card.backUp()
        }
    }
}
