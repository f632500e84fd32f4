import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property ApiKeyController keys
    required property SyncController sync
    required property Session session
    readonly property bool isMade: keys.made !== ""

    width: 560
    title: qsTr("New API key")
    onAboutToShow: {
        keys.forget();
        name.text = "";
        mayWrite.checked = false;
        scopes.chosen = keys.usualScopes;
    }
    onOpened: name.forceActiveFocus()
    onClosed: keys.forget()

    Field {
        id: name

        objectName: "name"
        visible: !sheet.isMade
        label: qsTr("What it is for")
        hint: qsTr("For example: Web shop")
        onAccepted: submit.clicked()
    }

    TickList {
        id: scopes

        Layout.fillWidth: true
        visible: !sheet.isMade
        label: qsTr("What it may reach")
        options: sheet.keys.scopes
    }

    Toggle {
        id: mayWrite

        objectName: "mayWrite"
        visible: !sheet.isMade
        text: qsTr("It may change those too, where the API allows")
    }

    Prose {
        text: sheet.isMade ? qsTr("Give the other system this key and the server's address, %1. The key cannot be shown again.").arg(sheet.sync.server) : ""
    }

    BodyText {
        objectName: "madeKey"
        Layout.fillWidth: true
        visible: sheet.isMade
        text: sheet.keys.made
        font.weight: Font.DemiBold
        wrapMode: Text.WrapAnywhere
    }

    Banner {
        objectName: "formProblem"
        text: sheet.keys.problem
    }

    ActionButton {
        Layout.fillWidth: true
        visible: sheet.isMade
        glyph: "content_copy"
        text: qsTr("Copy it")
        onClicked: sheet.keys.copy()
    }

    ActionButton {
        id: submit

        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: !sheet.session.busy
        text: sheet.isMade ? qsTr("Done") : qsTr("Make the key")
        onClicked: sheet.isMade ? sheet.close() : sheet.keys.create(name.text, mayWrite.checked, scopes.chosen)
    }
}
