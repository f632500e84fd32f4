import QtQuick
import QtQuick.Dialogs
import Evertill
import Evertill.Views

// Opens at once. See FileButton.
FileDialog {
    required property FileButton button
    title: button.label
    currentFolder: Paths.homeFolder()
    nameFilters: (button.filter === "" ? [] : [button.filter]).concat(qsTr("All files (*)"))
    onAccepted: button.chosen(Paths.pathOf(selectedFile))
    Component.onCompleted: open()
}
