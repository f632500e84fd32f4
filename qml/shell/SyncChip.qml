import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Sync in a few quiet words. It opens nothing unless it is pressed.
AbstractButton {
    id: chip

    required property SyncController sync
    readonly property string glyph: !sync.joined ? "computer"
        : sync.state === "idle" ? "cloud_done" : sync.state === "syncing" ? "sync"
        : sync.state === "offline" ? "cloud_off" : "sync_problem"
    readonly property color ink: !sync.joined ? Theme.quietText
        : sync.state === "offline" ? Theme.caution : sync.state === "error" ? Theme.danger : Theme.accent

    objectName: "syncChip"
    implicitWidth: Math.max(176, implicitContentWidth + leftPadding + rightPadding)
    implicitHeight: Theme.touchSize
    leftPadding: Theme.margin
    rightPadding: Theme.margin
    text: sync.headline
    Accessible.name: text
    focusPolicy: Qt.TabFocus
    Keys.onReturnPressed: clicked()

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
}
