import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// For an empty till at set-up, for one that has worked alone, and for one whose server has moved or forgotten it.
ColumnLayout {
    id: form

    required property AppFlow app
    // The till has a server already, and may be about to leave it for another.
    readonly property bool mayMove: app.sync?.joined ?? false
    readonly property JoinDraft draft: app.joinDraft

    signal abandoned

    function submit(): void {
        draft.forgetScans();
        app.joinServer(server.text, code.text, email.text, password.text, recoveryCode.text);
    }

    function reset(): void {
        email.text = app.lastUser;
        password.text = "";
        recoveryCode.text = "";
        server.text = app.sync.joined ? app.sync.server : server.text;
        (app.sync.joined ? code : server).forceActiveFocus();
    }

    spacing: 12
    onVisibleChanged: draft?.setOpen(visible)
    Component.onDestruction: draft?.setOpen(false)

    Connections {
        function onInvited(address: string, oneTimeCode: string): void {
            server.text = address;
            code.text = oneTimeCode;
            (email.text === "" ? email : password).forceActiveFocus();
        }

        target: form.draft
    }

    Picker {
        objectName: "nearbyServers"
        visible: form.draft.nearby.length > 0
        choices: form.draft.nearby
        text: qsTr("Found nearby: %1").arg(form.draft.nearby.length === 1 ? form.draft.nearby[0] : form.draft.nearby.length)
        onPicked: index => {
            server.text = form.draft.addressAt(index);
            code.forceActiveFocus();
        }
    }

    Field {
        id: server

        objectName: "server"
        focus: true
        label: qsTr("Server address")
        hint: "https://sync.example.com"
        onEdited: form.draft.notice(text)
    }

    Field {
        id: code

        objectName: "code"
        label: qsTr("One-time code")
        hint: qsTr("Eight groups of five")
        onEdited: form.draft.notice(text)
    }

    GridLayout {
        // Side by side, they leave a small screen room for the recovery code and an error.
        columns: form.mayMove ? 2 : 1
        columnSpacing: Theme.margin
        rowSpacing: form.spacing

        Field {
            id: email

            objectName: "email"
            label: qsTr("Your email")
        }

        Field {
            id: password

            objectName: "password"
            label: qsTr("Your password")
            secret: true
            onAccepted: form.submit()
        }
    }

    Field {
        id: recoveryCode

        objectName: "moveRecoveryCode"
        visible: form.mayMove
        label: qsTr("This till's recovery code")
        hint: qsTr("Only to move it without an owner")
        onAccepted: form.submit()
    }

    Toggle {
        objectName: "asOffice"
        visible: form.app.stage !== AppFlow.Trading
        text: qsTr("This computer is an office, and will not sell")
        checked: form.draft.asOffice
        onToggled: form.draft.asOffice = checked
    }

    Banner {
        objectName: "error"
        good: text === form.draft.progress
        text: form.draft.problem || form.draft.progress || form.app.error || (form.app.access.need === TillAccess.Keeper ? "" : form.app.access.error)
    }

    RowLayout {
        Layout.topMargin: 12
        spacing: Theme.margin

        ActionButton {
            objectName: "cancelJoin"
            text: form.app.busy ? qsTr("Cancel") : qsTr("Back")
            onClicked: form.app.busy ? form.app.cancel() : form.abandoned()
        }

        ActionButton {
            objectName: "join"
            Layout.fillWidth: true
            look: ActionButton.Primary
            enabled: !form.app.busy
            text: form.app.busy ? form.app.progress : qsTr("Join")
            onClicked: form.submit()
        }
    }
}
