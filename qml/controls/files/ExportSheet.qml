import QtQuick
import Evertill

// See ExportButton. It opens at once.
FormatSheet {
    required property string list
    required property var rows

    title: qsTr("Export")
    formats: [qsTr("Excel workbook"), qsTr("CSV")]
    extensions: ["xlsx", "csv"]
    csvFormat: 1
    onSubmitted: path => rows ? exporter.exportRows(rows, path) : exporter.exportList(list, path)
    Component.onCompleted: open()
}
