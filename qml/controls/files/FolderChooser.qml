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
    // Qt's own dialog cannot be accepted in a folder that has no other in it, such as an empty USB stick.
    onCurrentFolderChanged: Qt.callLater(() => {
        if (selectedFolder.toString() === "")
            selectedFolder = currentFolder;
    })
    Component.onCompleted: open()
}
