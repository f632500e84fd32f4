import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Also the lock screen. It opens on PINs if anyone has one.
FormPage {
    id: page

    enum Way { Pin, Password, Recovery }

    required property AppFlow app
    readonly property bool hasPins: app.pinHolders.length > 0
    property int wanted: SignInScreen.Pin
    readonly property int way: wanted === SignInScreen.Pin && !hasPins ? SignInScreen.Password : wanted

    function submit(): void {
        if (way === SignInScreen.Recovery)
            app.resetPassword(recoveryCode.text, email.text, password.text);
        else
            app.signIn(email.text, password.text);
        password.text = "";
    }

    function takeKeyboard(): void {
        if (way === SignInScreen.Pin)
            pins.begin();
        else
            (way === SignInScreen.Recovery ? recoveryCode : email.text === "" ? email : password).forceActiveFocus();
    }

    function switchTo(chosen: int): void {
        app.clearError();
        wanted = chosen;
    }

    cardWidth: way === SignInScreen.Pin ? 640 : 480
    title: app.shopName
    lead: way === SignInScreen.Recovery ? qsTr("An owner can set a new password with the recovery code that this till showed at set-up.")
        : way === SignInScreen.Password ? qsTr("Sign in to till %1.").arg(app.tillCode) : ""
    onWayChanged: takeKeyboard()
    Component.onCompleted: takeKeyboard()

    PinEntry {
        id: pins

        visible: page.way === SignInScreen.Pin
        people: page.app.pinHolders
        chosenId: page.app.lastStaffId
        action: qsTr("Sign in")
        onSubmitted: (staffId, pin) => page.app.signInWithPin(staffId, pin)
    }

    Field {
        id: recoveryCode

        objectName: "recoveryCode"
        visible: page.way === SignInScreen.Recovery
        label: qsTr("Recovery code")
        onAccepted: email.forceActiveFocus()
    }

    Field {
        id: email

        objectName: "email"
        visible: !pins.visible
        label: qsTr("Email")
        Component.onCompleted: text = page.app.lastUser
        // A PIN that arrives by sync must not take the form away from someone who is typing in it.
        onEdited: page.wanted = page.way
        onAccepted: password.forceActiveFocus()
    }

    Field {
        id: password

        objectName: "password"
        visible: !pins.visible
        label: page.way === SignInScreen.Recovery ? qsTr("New password") : qsTr("Password")
        secret: true
        onEdited: page.wanted = page.way
        onAccepted: page.submit()
    }

    Banner {
        objectName: "error"
        text: page.app.error
    }

    ActionButton {
        objectName: "signIn"
        Layout.fillWidth: true
        Layout.topMargin: Theme.gap
        visible: !pins.visible
        look: ActionButton.Primary
        enabled: !page.app.busy
        text: page.app.busy ? page.app.progress : qsTr("Sign in")
        onClicked: page.submit()
    }

    RowLayout {
        Layout.topMargin: -Theme.gap
        Layout.bottomMargin: -Theme.margin

        ActionButton {
            objectName: "otherWay"
            Layout.fillWidth: true
            visible: page.hasPins || page.way === SignInScreen.Recovery
            look: ActionButton.Bare
            text: page.way === SignInScreen.Password ? qsTr("Use a PIN") : qsTr("Use a password")
            textSize: 14
            ink: Theme.quietText
            onClicked: page.switchTo(page.way === SignInScreen.Password ? SignInScreen.Pin : SignInScreen.Password)
        }

        ActionButton {
            objectName: "forgotten"
            Layout.fillWidth: true
            visible: page.way === SignInScreen.Password && !page.app.isDemo
            look: ActionButton.Bare
            text: qsTr("Forgotten password")
            textSize: 14
            ink: Theme.quietText
            onClicked: {
                if (page.app.sync?.joined)
                    help.text = qsTr("An owner can give you a new password under People, on any till that is online. Whoever runs the server can do so for an owner.");
                else
                    page.switchTo(SignInScreen.Recovery);
            }
        }

        ActionButton {
            objectName: "leaveDemo"
            Layout.fillWidth: true
            visible: page.app.isDemo
            look: ActionButton.Bare
            text: qsTr("Leave the demo")
            textSize: 14
            ink: Theme.quietText
            onClicked: page.app.signOut()
        }
    }

    Prose {
        id: help

        visible: text !== "" && page.way === SignInScreen.Password
        text: page.app.isDemo ? qsTr("The demo's password is: %1").arg(page.app.demoPassword) : ""
        font.pixelSize: 14
    }
}
