import QtQuick
import QtQuick.Dialogs
import Evertill
import Evertill.Views

// Opens at once. See FileButton.
FolderDialog {
    id: dialog

    required property FileButton button

    title: button.label
    currentFolder: Paths.homeFolder()
    onAccepted: button.chosen(Paths.pathOf(selectedFolder) || Paths.pathOf(currentFolder))
    onCurrentFolderChanged: entered.start()
    Component.onCompleted: open()

    // Qt's own dialog cannot be accepted in a folder that has no other in it, such as an empty USB stick.
    Timer {
        id: entered

        interval: 0
        onTriggered: {
            if (Paths.pathOf(dialog.selectedFolder) === "")
                dialog.selectedFolder = dialog.currentFolder;
        }
    }
}
