import QtQuick
import Evertill

// See ExportButton. It opens at once.
SavingSheet {
    required property string list
    required property var rows

    title: qsTr("Export")
    extension: format.chosen === 0 ? "xlsx" : "csv"
    onSubmitted: path => rows ? exporter.exportRows(rows, path) : exporter.exportList(list, path)
    Component.onCompleted: open()

    Segments {
        id: format

        labels: [qsTr("Excel workbook"), qsTr("CSV")]
        onPicked: index => chosen = index
    }
}
