import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Sync in a few quiet words. It opens nothing unless it is pressed.
AbstractButton {
    id: chip

    required property SyncController sync
    required property bool canJoin
    readonly property string glyph: !sync.joined ? "computer"
        : sync.state === "idle" ? "cloud_done" : sync.state === "syncing" ? "sync"
        : sync.state === "offline" ? "cloud_off" : "sync_problem"
    readonly property color ink: !sync.joined ? Theme.quietText
        : sync.state === "offline" ? Theme.caution : sync.state === "error" ? Theme.danger : Theme.accent

    signal joinChosen

    function closeDetails(): void {
        details.close();
    }

    objectName: "syncChip"
    implicitWidth: Math.max(176, implicitContentWidth + leftPadding + rightPadding)
    implicitHeight: Theme.touchSize
    leftPadding: Theme.margin
    rightPadding: Theme.margin
    text: sync.headline
    focusPolicy: Qt.TabFocus
    Keys.onReturnPressed: clicked()
    onClicked: details.visible = !details.visible

    contentItem: RowLayout {
        spacing: Theme.gap

        Icon {
            text: chip.glyph
            color: chip.ink
        }

        Column {
            Layout.fillWidth: true

            BodyText {
                text: chip.text
                font.pixelSize: 14
                font.weight: Font.DemiBold
            }

            BodyText {
                objectName: "lastSuccess"
                text: chip.sync.lastSuccess
                quiet: true
                font.pixelSize: 12
            }
        }
    }

    background: Surface {
        radius: height / 2
        color: chip.down ? Theme.pressed : Theme.surface

        FocusRing {
            radius: height / 2
            visible: chip.visualFocus
        }
    }

    Popup {
        id: details

        x: chip.width - width
        y: chip.height + Theme.gap
        width: 360
        padding: Theme.margin
        focus: true
        closePolicy: Popup.CloseOnEscape | Popup.CloseOnPressOutsideParent
        background: Surface {
            border.color: Theme.outline
        }

        contentItem: ColumnLayout {
            spacing: 12

            BodyText {
                objectName: "syncExplanation"
                Layout.fillWidth: true
                text: chip.sync.explanation
                font.pixelSize: 15
                wrapMode: Text.Wrap
            }

            BodyText {
                Layout.fillWidth: true
                visible: chip.sync.joined
                text: qsTr("Server: %1").arg(chip.sync.server)
                quiet: true
                font.pixelSize: Theme.smallText
            }

            ActionButton {
                objectName: "syncAction"
                Layout.fillWidth: true
                visible: chip.sync.joined || chip.canJoin
                focus: true
                look: ActionButton.Primary
                text: chip.sync.joined ? qsTr("Sync now") : qsTr("Join a server")
                onClicked: {
                    details.close();
                    if (chip.sync.joined)
                        chip.sync.syncNow();
                    else
                        chip.joinChosen();
                }
            }
        }
    }
}
