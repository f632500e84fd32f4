import QtQuick
import Evertill
import Evertill.Views

// Saves a list as a spreadsheet. For managers and bookkeepers.
CompactButton {
    required property Session session
    required property Exporter exporter
    // See Exporter.exportList(). With `rows`, it only names the file.
    required property string list
    property var rows: null
    property string fileName: exporter.fileNameFor(list)

    objectName: "export " + list
    visible: session.mayReadBooks
    glyph: "file_download"
    label: qsTr("Export")
    onClicked: session.withPassword(() => {
        loader.source = "";
        loader.setSource("ExportSheet.qml", { "exporter": exporter, "list": list, "rows": rows, "fileName": fileName });
    })

    Loader {
        id: loader
    }
}
