import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The period and the source of an Enquiry, for a ToolRow. See TypedDays.
ToolRow {
    id: row

    required property Enquiry enquiry
    property bool showsPeriod: true
    property bool showsSource: true

    Layout.maximumWidth: implicitWidth

    ToolPicker {
        objectName: "reportPeriod"
        visible: row.showsPeriod
        choices: row.enquiry.periods
        chosen: row.enquiry.period
        onPicked: index => row.enquiry.period = index
    }

    ToolPicker {
        objectName: "reportSource"
        visible: choices.length > 1 && row.showsSource
        choices: row.enquiry.sources
        chosen: row.enquiry.source
        onPicked: index => row.enquiry.source = index
    }
}
