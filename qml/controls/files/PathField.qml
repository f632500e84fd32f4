import QtQuick
import QtQuick.Layouts
import Evertill

// A file's path, typed or browsed for.
RowLayout {
    id: row

    property alias label: field.label
    property alias text: field.text
    property alias saves: browse.saves
    property alias filter: browse.filter

    signal accepted

    function begin(): void {
        field.forceActiveFocus();
    }

    Layout.fillHeight: false
    spacing: Theme.gap

    Field {
        id: field

        objectName: "path"
        onAccepted: row.accepted()
    }

    FileButton {
        id: browse

        objectName: "browse"
        Layout.alignment: Qt.AlignBottom
        glyph: "folder_open"
        text: saves ? qsTr("Folder") : qsTr("Browse")
        label: row.label
        onChosen: path => {
            field.text = saves ? path + "/" + field.text.split("/").pop() : path;
            if (!saves)
                row.accepted();
        }
    }
}
