import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// How syncing stands, in full.
FocusScope {
    id: screen

    required property Session session
    required property SyncController sync
    required property SyncDetails details
    required property OwnServerController ownServer
    required property bool canJoin
    required property bool canSetDays
    required property bool recoveryCodeIsUnseen
    readonly property bool isFailing: sync.joined && (sync.state === "offline" || sync.state === "error")
    readonly property real columnWidth: (width - 4 * Theme.margin) / 3
    readonly property real columnHeight: height - 2 * Theme.margin

    signal joinChosen
    signal ownServerChosen

    onVisibleChanged: {
        details.setShowing(visible);
        if (visible) {
            daysKept.text = details.daysKept;
            otherTills.text = details.otherTills;
            keepOutcome.text = "";
            ownServer.refresh();
            action.forceActiveFocus();
        }
    }

    Timer {
        interval: 30000
        repeat: true
        triggeredOnStart: true
        running: screen.visible && screen.sync.joined
        onTriggered: screen.details.askAfterTills()
    }

    Row {
        x: Theme.margin
        y: Theme.margin
        spacing: Theme.margin

        Surface {
            width: screen.columnWidth
            height: screen.columnHeight

            Scroller {
                anchors.fill: parent
                anchors.margins: Theme.margin
                anchors.rightMargin: 4
                spacing: 12

                Heading {
                    text: screen.sync.headline
                    wrapMode: Text.Wrap
                }

                Prose {
                    objectName: "syncExplanation"
                    text: screen.sync.explanation
                    font.pixelSize: 15
                }

                BodyText {
                    objectName: "syncWaiting"
                    Layout.fillWidth: true
                    visible: text !== ""
                    text: (screen.details.waiting + "\n" + screen.details.copies + "\n" + screen.details.carried).trim()
                    wrapMode: Text.Wrap
                    font.pixelSize: 15
                    font.weight: Font.Medium
                }

                Rectangle {
                    Layout.fillWidth: true
                    implicitHeight: Theme.gap
                    visible: screen.sync.progress !== ""
                    radius: 4
                    color: Theme.sunken

                    Rectangle {
                        width: parent.width * screen.sync.sentPercent / 100
                        height: parent.height
                        radius: 4
                        color: Theme.accent
                    }
                }

                Prose {
                    objectName: "syncProgress"
                    text: screen.sync.progress
                    font.pixelSize: 15
                }

                ActionButton {
                    id: action

                    objectName: "syncAction"
                    Layout.fillWidth: true
                    visible: screen.sync.joined || screen.canJoin
                    look: ActionButton.Primary
                    text: screen.sync.joined ? qsTr("Sync now") : qsTr("Join a server")
                    onClicked: screen.sync.joined ? screen.sync.syncNow() : screen.joinChosen()
                }

                Prose {
                    objectName: "ownServerState"
                    text: screen.ownServer.summary + (screen.ownServer.backupIsLate ? " " + screen.ownServer.lastBackup : "")
                    color: screen.ownServer.backupIsLate ? Theme.caution : Theme.quietText
                    font.pixelSize: 15
                }

                ActionButton {
                    objectName: "ownServer"
                    Layout.fillWidth: true
                    visible: screen.canJoin && (!screen.sync.joined || screen.ownServer.exists)
                    text: screen.ownServer.exists ? qsTr("This computer's server") : qsTr("Share from this computer")
                    textSize: 15
                    onClicked: screen.ownServerChosen()
                }

                ActionButton {
                    objectName: "enrolAgain"
                    Layout.fillWidth: true
                    visible: screen.sync.forgotten || (screen.isFailing && screen.session.isManager)
                    text: screen.sync.forgotten ? qsTr("Enrol this till again") : qsTr("The server has moved")
                    textSize: 15
                    onClicked: screen.joinChosen()
                }

                Prose {
                    objectName: "filesWaiting"
                    text: screen.sync.joined && screen.sync.files.waiting > 0 ? qsTr("Photos and notes to send: %1. %2").arg(screen.sync.files.waiting).arg(screen.sync.files.problem) : ""
                }

                Prose {
                    text: screen.sync.joined ? qsTr("%1\nServer: %2").arg(screen.sync.lastSuccess).arg(screen.sync.server) : ""
                    font.pixelSize: Theme.smallText
                }

                Prose {
                    objectName: "listening"
                    text: screen.details.listening
                    font.pixelSize: Theme.smallText
                }

                ActionButton {
                    objectName: "verify"
                    Layout.fillWidth: true
                    visible: screen.sync.joined
                    enabled: !screen.details.isVerifying
                    glyph: screen.details.needsRepair ? "build" : "fact_check"
                    text: screen.details.needsRepair ? qsTr("Mend it from the server") : qsTr("Compare with the server")
                    textSize: 15
                    onClicked: screen.details.verify(screen.details.needsRepair)
                }

                Prose {
                    objectName: "verification"
                    text: screen.details.verification
                    font.pixelSize: 15
                }

                RowLayout {
                    visible: screen.sync.joined && screen.canSetDays
                    spacing: Theme.gap

                    Field {
                        id: daysKept

                        objectName: "daysKept"
                        label: qsTr("Days of sales on this till")
                        onAccepted: keep.clicked()
                    }

                    ActionButton {
                        id: keep

                        objectName: "keepDays"
                        Layout.alignment: Qt.AlignBottom
                        text: qsTr("Save")
                        textSize: 15
                        onClicked: keepOutcome.text = screen.details.keepDays(daysKept.text) || qsTr("Saved. The server keeps them all.")
                    }
                }

                RowLayout {
                    visible: screen.details.shares && screen.canSetDays
                    spacing: Theme.gap

                    Field {
                        id: otherTills

                        objectName: "otherTills"
                        label: qsTr("Other tills' addresses")
                        hint: qsTr("Rarely needed")
                        onAccepted: saveOtherTills.clicked()
                    }

                    ActionButton {
                        id: saveOtherTills

                        objectName: "saveOtherTills"
                        Layout.alignment: Qt.AlignBottom
                        text: qsTr("Save")
                        textSize: 15
                        onClicked: keepOutcome.text = screen.details.saveOtherTills(otherTills.text) || qsTr("Saved.")
                    }
                }

                Prose {
                    id: keepOutcome

                    objectName: "keepOutcome"
                    font.pixelSize: 15
                }
            }
        }

        Column {
            spacing: Theme.margin

            TextList {
                objectName: "days"
                width: screen.columnWidth
                height: screen.columnHeight - backups.height - Theme.margin
                heading: qsTr("End of day")
                lines: screen.details.days
                advice: screen.sync.joined ? qsTr("When the day ends or a shift closes, the till checks that the server has every one of its sales.")
                                           : qsTr("With a server, each day ends with a check that it has every sale.")

                ActionButton {
                    objectName: "checkToday"
                    Layout.fillWidth: true
                    visible: screen.sync.joined
                    text: qsTr("Check today's sales now")
                    textSize: 15
                    onClicked: screen.details.checkToday()
                }

                Prose {
                    text: screen.details.dayIsDue ? screen.details.dayOutcome : ""
                    color: Theme.caution
                    font.pixelSize: 15
                }
            }

            BackupCard {
                id: backups

                width: screen.columnWidth
                sync: screen.sync
                details: screen.details
                session: screen.session
                recoveryCodeIsUnseen: screen.recoveryCodeIsUnseen
            }
        }

        Column {
            spacing: Theme.margin

            TextList {
                objectName: "tills"
                width: screen.columnWidth
                height: (screen.columnHeight - Theme.margin) / 2
                heading: qsTr("Tills")
                lines: screen.details.tills
                advice: qsTr("The shop's tills appear here once the server has been reached.")
            }

            TextList {
                objectName: "failures"
                width: screen.columnWidth
                height: (screen.columnHeight - Theme.margin) / 2
                heading: qsTr("Recent problems")
                lines: screen.details.failures
                advice: qsTr("None.")
            }
        }
    }
}
