import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// With no keychain, the user chooses where the key goes.
Sheet {
    id: sheet

    required property TillAccess access
    property bool usesFile: false

    function submit(): void {
        if (usesFile)
            access.keepInFile(path.text);
        else
            access.keepWithPassphrase(passphrase.text, again.text);
    }

    width: 560
    visible: access.need === TillAccess.Keeper
    title: qsTr("Choose how to protect this till")
    onDismissed: access.abandonKeeper()
    onAboutToShow: path.text = access.suggestedKeyFile
    onClosed: passphrase.text = again.text = ""

    BodyText {
        Layout.fillWidth: true
        text: qsTr("Evertill encrypts your shop's data, and would keep its key in the system keychain. This computer has none, or it is locked.")
        quiet: true
        wrapMode: Text.Wrap
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            look: sheet.usesFile ? ActionButton.Plain : ActionButton.Chosen
            glyph: "password"
            text: qsTr("Passphrase")
            onClicked: sheet.usesFile = false
        }

        ActionButton {
            objectName: "useKeyFile"
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            look: sheet.usesFile ? ActionButton.Chosen : ActionButton.Plain
            glyph: "vpn_key"
            text: qsTr("Key file")
            onClicked: sheet.usesFile = true
        }
    }

    BodyText {
        Layout.fillWidth: true
        text: sheet.usesFile ? qsTr("The till starts without asking. Anyone who can read the file can read the data, so it is safest on a removable drive.")
                             : qsTr("Someone types it each time Evertill starts. A stolen computer gives nothing away.")
        wrapMode: Text.Wrap
    }

    RowLayout {
        visible: !sheet.usesFile
        spacing: Theme.margin

        Field {
            id: passphrase

            objectName: "passphrase"
            focus: true
            label: qsTr("Passphrase, at least 8 characters")
            secret: true
        }

        Field {
            id: again

            objectName: "passphraseAgain"
            label: qsTr("Passphrase again")
            secret: true
            onAccepted: sheet.submit()
        }
    }

    Field {
        id: path

        objectName: "keyFile"
        visible: sheet.usesFile
        label: qsTr("Where to make the key file")
        onAccepted: sheet.submit()
    }

    Banner {
        objectName: "keeperError"
        text: sheet.access.error
    }

    ActionButton {
        objectName: "keepKey"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Continue")
        onClicked: sheet.submit()
    }
}
