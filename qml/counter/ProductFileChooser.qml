import QtQuick
import QtQuick.Dialogs
import Evertill
import Evertill.Views

// Opens at once, and writes the chosen file's path into a field.
FileDialog {
    required property ImportController importer
    required property Field field

    title: qsTr("Choose a product file")
    currentFolder: importer.homeFolder
    nameFilters: [qsTr("CSV files (*.csv *.tsv *.txt)"), qsTr("All files (*)")]
    onAccepted: field.text = importer.pathOf(selectedFile)
    Component.onCompleted: open()
}
