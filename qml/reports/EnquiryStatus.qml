pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Under the pickers of an Enquiry: the dates to type, what went wrong, and what the figures cover.
ColumnLayout {
    id: status

    required property Enquiry enquiry
    required property TableModel table
    // The figures are as they stood at the end of the last day.
    property bool isOfOneDay: false

    function show(): void {
        const last = lastDay.text;
        enquiry.from = firstDay.text;
        enquiry.to = last;
    }

    component Day: Field {
        Layout.fillWidth: false
        Layout.preferredWidth: 152
        selectsOnFocus: true
        onAccepted: status.show()
    }

    Layout.fillHeight: false
    spacing: Theme.gap

    ToolRow {
        visible: status.enquiry.period === status.enquiry.periods.length - 1

        Day {
            id: firstDay

            objectName: "firstDay"
            visible: !status.isOfOneDay
            label: qsTr("From")
            text: status.enquiry.from
        }

        Day {
            id: lastDay

            objectName: "lastDay"
            label: status.isOfOneDay ? qsTr("At the end of") : qsTr("To")
            text: status.enquiry.to
        }

        Tool {
            objectName: "showDays"
            text: qsTr("Show")
            onClicked: status.show()
        }

        Gap {}
    }

    Banner {
        objectName: "reportProblem"
        text: status.enquiry.problem
        action: qsTr("Try again")
        onActed: status.enquiry.begin()
    }

    Prose {
        objectName: "coverage"
        text: status.enquiry.busy ? qsTr("Working it out…") : status.table.coverage || status.table.title
        font.pixelSize: 14
    }
}
