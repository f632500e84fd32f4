import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Shown until the till's data is open.
FormPage {
    id: page

    required property AppFlow app
    readonly property TillAccess access: app.access
    property bool recovering: false
    readonly property bool asksPassphrase: access.need === TillAccess.Passphrase && !recovering

    function submit(): void {
        if (recovering)
            access.recover(code.text);
        else
            access.open(passphrase.text);
        passphrase.text = "";
    }

    cardWidth: 560
    visible: access.need !== TillAccess.Nothing
    title: recovering ? qsTr("Use the recovery code") : asksPassphrase ? qsTr("Unlock this till") : qsTr("This till cannot open")
    lead: recovering ? qsTr("It was shown when this till was set up: 11 groups of 5 letters and digits.") : ""

    Field {
        id: passphrase

        objectName: "unlockPassphrase"
        visible: page.asksPassphrase
        focus: visible
        label: qsTr("Passphrase")
        secret: true
        onAccepted: page.submit()
    }

    Field {
        id: code

        objectName: "recoveryCodeEntry"
        visible: page.recovering
        focus: visible
        label: qsTr("Recovery code")
        onAccepted: page.submit()
    }

    Banner {
        objectName: "error"
        text: page.access.error
    }

    RowLayout {
        Layout.topMargin: Theme.gap
        spacing: Theme.margin

        ActionButton {
            objectName: "useRecoveryCode"
            visible: page.access.need !== TillAccess.Repair
            text: page.recovering ? qsTr("Back") : qsTr("Use the recovery code")
            onClicked: page.recovering = !page.recovering
        }

        ActionButton {
            objectName: "unlock"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: page.recovering || page.asksPassphrase ? qsTr("Unlock") : qsTr("Try again")
            onClicked: page.submit()
        }
    }
}
