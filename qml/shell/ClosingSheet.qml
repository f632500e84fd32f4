import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Stands between the close button and sales that the server lacks, for one last short try.
Sheet {
    id: sheet

    // Null until the till has a shop.
    required property SyncController sync
    readonly property int salesWaiting: sync?.salesWaiting ?? 0

    signal confirmed

    z: 2
    title: salesWaiting === 1 ? qsTr("1 sale is not on the server yet") : qsTr("%1 sales are not on the server yet").arg(salesWaiting)
    onDismissed: close()
    onOpened: {
        lastTry.restart();
        sync.syncNow();
        stay.forceActiveFocus();
    }
    onSalesWaitingChanged: {
        if (visible && salesWaiting === 0)
            confirmed();
    }

    Timer {
        id: lastTry

        interval: 4000
    }

    Prose {
        objectName: "closingWords"
        text: lastTry.running || sheet.sync?.state === "syncing" ? qsTr("Trying once more…")
            : qsTr("The server cannot take sales just now. They are safe on this till, and go up when it is next open and online.")
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            objectName: "closeAnyway"
            Layout.fillWidth: true
            text: qsTr("Close anyway")
            onClicked: sheet.confirmed()
        }

        ActionButton {
            id: stay

            objectName: "stayOpen"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: qsTr("Keep the till open")
            onClicked: sheet.close()
        }
    }
}
