pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// This till's drawer, the store's shifts, and their reports.
SplitPage {
    id: screen

    required property ShiftListModel shifts
    required property SyncDetails syncDetails
    required property PrintController printing
    required property Session session
    required property Exporter exporter
    readonly property bool hasReport: shifts.reportTitle !== ""

    // With a DrawerSheet.Task.
    signal taskChosen(int task)

    component Task: ActionButton {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        Layout.preferredHeight: 56
    }

    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp;
        if (event.accepted)
            report.turnPage(event.key === Qt.Key_PageDown ? 1 : -1);
    }
    onVisibleChanged: {
        shifts.hideReport();
        if (visible)
            heading.forceActiveFocus();
    }

    messages: [
        Banner {
            objectName: "shiftNotice"
            text: screen.shifts.problem || screen.shifts.notice
            good: screen.shifts.problem === "" && screen.shifts.noticeIsGood
        },
        Banner {
            objectName: "dayOutcome"
            text: screen.shifts.isOpen ? "" : (screen.syncDetails.dayOutcome + " " + screen.syncDetails.copies).trim()
            good: screen.syncDetails.dayIsProven
            glyph: good ? "cloud_done" : "cloud_off"
        },
        PrintStatus {
            printing: screen.printing
        }
    ]

    side: [
        RowLayout {
            Layout.fillHeight: false
            visible: screen.shifts.showsDay

            ActionButton {
                objectName: "dayBefore"
                Layout.fillWidth: true
                glyph: "chevron_left"
                text: qsTr("Day before")
                textSize: 14
                onClicked: screen.shifts.showDay(-1)
            }

            ActionButton {
                Layout.fillWidth: true
                glyph: "chevron_right"
                text: qsTr("Day after")
                textSize: 14
                onClicked: screen.shifts.showDay(1)
            }
        },
        ReceiptView {
            id: report

            readonly property string title: screen.shifts.reportTitle

            objectName: "report"
            model: screen.shifts.report
            onTitleChanged: positionViewAtBeginning()

            EmptyState {
                parent: report
                visible: !screen.hasReport
                glyph: "summarize"
                title: qsTr("Reports")
                advice: qsTr("Choose a shift to see its report. The open shift's figures stay hidden until a manager asks.")
            }
        },
        ActionButton {
            objectName: "correctCount"
            Layout.fillWidth: true
            visible: screen.shifts.canCorrect
            glyph: "edit"
            text: qsTr("Correct the count")
            textSize: 14
            onClicked: screen.session.withPassword(() => screen.taskChosen(DrawerSheet.Correct))
        },
        PrintButtons {
            visible: screen.hasReport
            printing: screen.printing
            onChosen: medium => printing.printReport(screen.shifts.report, screen.shifts.reportTitle, medium)
        }
    ]

    RowLayout {
        Layout.fillHeight: false

        Heading {
            id: heading

            objectName: "shiftState"
            text: screen.shifts.isOpen ? qsTr("A shift is open") : qsTr("No shift is open")
        }

        ExportButton {
            session: screen.session
            exporter: screen.exporter
            list: "shifts"
        }
    }

    Prose {
        text: screen.shifts.status
    }

    GridLayout {
        Layout.fillHeight: false
        columns: 3
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        Task {
            objectName: screen.shifts.isOpen ? "closeShift" : "openShift"
            visible: screen.session.maySell
            look: ActionButton.Primary
            glyph: screen.shifts.isOpen ? "lock" : "lock_open"
            text: screen.shifts.isOpen ? qsTr("Close shift") : qsTr("Open shift")
            onClicked: screen.taskChosen(screen.shifts.isOpen ? DrawerSheet.Close : DrawerSheet.Open)
        }

        Task {
            objectName: "paidIn"
            visible: screen.session.maySell
            enabled: screen.shifts.isOpen
            glyph: "add"
            text: qsTr("Paid in")
            onClicked: screen.taskChosen(DrawerSheet.PaidIn)
        }

        Task {
            objectName: "paidOut"
            visible: screen.session.maySell
            enabled: screen.shifts.isOpen
            glyph: "remove"
            text: qsTr("Paid out")
            onClicked: screen.taskChosen(DrawerSheet.PaidOut)
        }

        Task {
            objectName: "noSale"
            visible: screen.session.maySell
            glyph: "inbox"
            text: qsTr("No sale")
            onClicked: screen.shifts.noSale()
        }

        Task {
            objectName: "xReport"
            enabled: screen.shifts.isOpen
            glyph: "summarize"
            text: qsTr("X report")
            onClicked: screen.shifts.showCurrent()
        }

        Task {
            objectName: "dayReport"
            glyph: "today"
            text: qsTr("Day report")
            onClicked: screen.shifts.showDay(0)
        }
    }

    RecordList {
        id: list

        Layout.fillWidth: true
        Layout.fillHeight: true
        model: screen.shifts

        delegate: RecordRow {
            required property int index
            required property string title
            required property string detail
            required property string amount

            objectName: "shift " + title
            text: title
            detailText: detail
            figure: amount
            chosen: screen.shifts.reportTitle.endsWith(" " + title)
            // Green is never a drawer that is short.
            chosenColour: Theme.sunken
            onClicked: screen.shifts.showShift(index)
        }

        EmptyState {
            parent: list
            visible: list.count === 0
            glyph: "schedule"
            title: qsTr("No shifts yet")
            advice: qsTr("The shifts of all the store's tills appear here.")
        }
    }
}
