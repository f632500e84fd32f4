import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Makes this computer the shop's server, and afterwards shows how that is doing.
Sheet {
    id: sheet

    required property OwnServerController server
    required property Session session
    readonly property bool isBusy: server.progress !== ""
    readonly property string backupFolder: server.backupFolder
    property bool confirmsStopping: false

    signal inviteChosen

    title: server.exists ? qsTr("This computer's server") : qsTr("Share this shop from this computer")
    width: 600
    onBackupFolderChanged: folder.text = backupFolder
    onAboutToShow: {
        server.dismiss();
        server.refresh();
        folder.text = backupFolder;
        confirmsStopping = false;
    }
    onOpened: {
        if (!server.exists)
            password.forceActiveFocus();
    }
    onClosed: password.text = ""
    onDismissed: close()

    Prose {
        objectName: "ownServerSummary"
        text: sheet.server.exists ? sheet.server.summary + " " + sheet.server.lastBackup
            : qsTr("This computer becomes the server for the other tills on the shop's network. It needs no internet. While it is off, they go on selling and share among themselves.")
    }

    Prose {
        text: sheet.server.exists ? qsTr("It makes a backup each day. They are not encrypted, and are safest on another disk.")
            : qsTr("The server keeps its own copy of the shop, and backs that up each day. Unlike the till's data, neither is encrypted.")
    }

    Field {
        id: password

        objectName: "sharePassword"
        visible: !sheet.server.exists
        label: qsTr("Your password")
        secret: true
        onAccepted: share.clicked()
    }

    RowLayout {
        visible: sheet.server.exists
        enabled: !sheet.isBusy
        spacing: Theme.gap

        Field {
            id: folder

            objectName: "serverBackupFolder"
            enabled: !sheet.server.isStopped
            label: qsTr("Folder for its backups")
            onAccepted: backUp.clicked()
        }

        ActionButton {
            id: backUp

            objectName: "backUpServer"
            Layout.alignment: Qt.AlignBottom
            text: qsTr("Back up now")
            textSize: 15
            onClicked: sheet.server.backUp(sheet.session, folder.text)
        }
    }

    Banner {
        objectName: "ownServerOutcome"
        good: sheet.server.problem === ""
        glyph: sheet.isBusy ? "hourglass_empty" : good ? "check_circle_outline" : "error_outline"
        text: sheet.server.progress || sheet.server.problem || sheet.server.outcome
    }

    Banner {
        objectName: "confirmStopping"
        text: sheet.confirmsStopping ? qsTr("No till syncs until you start it again, or move each till to another server.") : ""
        action: qsTr("Stop")
        onActed: {
            sheet.confirmsStopping = false;
            sheet.server.stop(sheet.session);
        }
    }

    RowLayout {
        enabled: !sheet.isBusy
        spacing: Theme.gap

        ActionButton {
            objectName: "stopServer"
            visible: sheet.server.exists && !sheet.server.isStopped
            text: qsTr("Stop the server")
            ink: Theme.danger
            onClicked: {
                sheet.server.dismiss();
                sheet.confirmsStopping = !sheet.confirmsStopping;
            }
        }

        ActionButton {
            id: share

            objectName: "ownServerAction"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: !sheet.server.exists ? qsTr("Share it") : sheet.server.isStopped ? qsTr("Start the server") : qsTr("Invite a till")
            onClicked: {
                if (!sheet.server.exists) {
                    sheet.server.share(sheet.session, password.text);
                } else if (sheet.server.isStopped) {
                    sheet.server.start(sheet.session);
                } else {
                    sheet.close();
                    sheet.inviteChosen();
                }
            }
        }
    }
}
