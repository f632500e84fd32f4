import QtQuick
import QtQuick.Dialogs
import Evertill
import Evertill.Views

// Opens at once. See FileButton.
FolderDialog {
    required property FileButton button

    title: button.label
    currentFolder: Paths.homeFolder()
    onAccepted: button.chosen(Paths.pathOf(selectedFolder) || Paths.pathOf(currentFolder))
    Component.onCompleted: open()
}
