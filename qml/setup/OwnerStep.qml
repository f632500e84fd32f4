import QtQuick
import QtQuick.Layouts
import Evertill

// Who the owner is, and how they sign in.
SetupStep {
    id: step

    Field {
        objectName: "ownerName"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Your name, for receipts")
        focus: true
        onTextChanged: step.draft.ownerName = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "email"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Your email, to sign in with")
        onTextChanged: step.draft.ownerEmail = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "password"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Password, at least 8 characters")
        secret: true
        onTextChanged: step.draft.password = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "passwordAgain"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Password again")
        secret: true
        onTextChanged: step.draft.passwordAgain = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "ownerPin"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("PIN, 4 to 8 digits")
        secret: true
        onTextChanged: step.draft.pin = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "ownerPinAgain"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("PIN again")
        secret: true
        onTextChanged: step.draft.pinAgain = text
        onAccepted: step.submitted()
    }
}
