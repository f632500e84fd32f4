import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FormPage {
    id: page

    required property TillAccess access

    signal abandoned

    function submit(): void {
        access.restore(file.text, code.text);
    }

    cardWidth: 560
    title: qsTr("Restore a backup")
    lead: qsTr("This computer becomes the till that made the backup. If it has a server, the rest comes from there.")
    Keys.onEscapePressed: abandoned()
    onVisibleChanged: {
        if (visible)
            file.begin();
    }

    PathField {
        id: file

        label: qsTr("Backup file")
        filter: qsTr("Evertill backups (*.backup)")
        onAccepted: code.forceActiveFocus()
    }

    Field {
        id: code

        objectName: "restoreCode"
        label: qsTr("That till's recovery code")
        hint: qsTr("11 groups of 5 letters and digits")
        onAccepted: page.submit()
    }

    Banner {
        objectName: "error"
        text: page.access.need === TillAccess.Keeper ? "" : page.access.error
    }

    RowLayout {
        Layout.topMargin: 12
        spacing: Theme.margin

        ActionButton {
            text: qsTr("Back")
            onClicked: page.abandoned()
        }

        ActionButton {
            objectName: "restore"
            Layout.fillWidth: true
            look: ActionButton.Primary
            enabled: !page.access.busy
            text: qsTr("Restore")
            onClicked: page.submit()
        }
    }
}
