import QtQuick
import Evertill

// Opens the system's file dialog, which is made only when wanted: it is slow to make.
ActionButton {
    id: button

    // It then asks for a folder: Qt's own dialog cannot name a new file.
    property bool saves: false
    // Such as "Pictures (*.jpg *.png)".
    property string filter

    signal chosen(string path)

    onClicked: {
        loader.source = "";
        loader.setSource(saves ? "FolderChooser.qml" : "FileChooser.qml", { "button": button });
    }
    onVisibleChanged: loader.source = ""

    Loader {
        id: loader

        visible: false
    }
}
