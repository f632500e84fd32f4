import QtQuick
import Evertill
import Evertill.Views

// Saves a list as a spreadsheet. For managers.
ActionButton {
    required property Counter counter
    // See BackOffice.exportList(). With `rows`, it only names the file.
    required property string list
    property var rows: null
    property string fileName: list

    objectName: "export " + list
    visible: counter.session.isManager
    glyph: "file_download"
    label: qsTr("Export")
    textSize: 14
    onClicked: counter.session.withPassword(() => {
        loader.source = "";
        loader.setSource("ExportSheet.qml", { "counter": counter, "list": list, "rows": rows, "fileName": fileName });
    })

    Loader {
        id: loader
    }
}
