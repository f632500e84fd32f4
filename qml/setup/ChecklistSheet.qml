pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What a new shop still has to do.
Sheet {
    id: sheet

    required property Checklist checklist
    required property SyncDetails syncDetails
    property string problem

    // A Checklist.Step.
    signal stepChosen(int step)

    component StepRow: RowLayout {
        id: row

        required property int step
        required property string title
        required property string detail
        property string action
        required property string skipping
        readonly property int progress: sheet.checklist.states[step]

        spacing: 12

        Icon {
            objectName: "step " + row.step
            text: ["radio_button_unchecked", "check_circle", "remove_circle_outline"][row.progress]
            color: row.progress === Checklist.Done ? Theme.accent : Theme.outline
            size: 28
        }

        Column {
            Layout.fillWidth: true
            Layout.minimumHeight: Theme.touchSize
            spacing: 2

            BodyText {
                width: parent.width
                text: row.title
                font.weight: Font.DemiBold
            }

            Prose {
                width: parent.width
                text: row.progress === Checklist.Done ? qsTr("Done") : row.progress === Checklist.Skipped ? qsTr("Skipped") : row.detail
                font.pixelSize: 14
            }
        }

        ActionButton {
            objectName: "skipStep " + row.step
            visible: row.progress !== Checklist.Done
            look: ActionButton.Bare
            text: row.progress === Checklist.Skipped ? qsTr("Undo") : row.skipping
            textSize: 14
            onClicked: sheet.problem = sheet.checklist.setSkipped(row.step, row.progress !== Checklist.Skipped)
        }

        ActionButton {
            objectName: "doStep " + row.step
            Layout.preferredWidth: 168
            visible: row.progress === Checklist.ToDo && row.step !== Checklist.BackupFolder
            text: row.action
            textSize: 14
            onClicked: {
                sheet.close();
                sheet.stepChosen(row.step);
            }
        }
    }

    width: 800
    title: qsTr("Getting started")
    onDismissed: close()
    onAboutToShow: checklist.refresh()

    StepRow {
        step: Checklist.Products
        title: qsTr("Products")
        detail: qsTr("Import your old till's file, or a spreadsheet.")
        action: qsTr("Import products")
        skipping: qsTr("Skip")
    }

    StepRow {
        step: Checklist.People
        title: qsTr("Staff")
        detail: qsTr("Give each person a PIN of their own.")
        action: qsTr("Add people")
        skipping: qsTr("I work alone")
    }

    StepRow {
        step: Checklist.Printer
        title: qsTr("Receipt printer")
        detail: qsTr("Choose it, and print a test page.")
        action: qsTr("Choose a printer")
        skipping: qsTr("No printer")
    }

    StepRow {
        step: Checklist.BackupFolder
        title: qsTr("Backup folder")
        detail: qsTr("A USB stick or another disk keeps your sales if this computer fails.")
        skipping: qsTr("Skip")

        FileButton {
            objectName: "chooseBackupFolder"
            Layout.preferredWidth: 168
            visible: sheet.checklist.states[Checklist.BackupFolder] === Checklist.ToDo
            saves: true
            text: qsTr("Choose a folder")
            textSize: 14
            onChosen: path => {
                sheet.problem = sheet.syncDetails.chooseBackupFolder(path);
                sheet.checklist.refresh();
            }
        }
    }

    StepRow {
        step: Checklist.TestSale
        title: qsTr("A test sale")
        detail: qsTr("Check the tax on its receipt. It is a real sale, so then refund it under Receipts.")
        action: qsTr("Ring a sale")
        skipping: qsTr("Skip")
    }

    Banner {
        text: sheet.problem
    }
}
