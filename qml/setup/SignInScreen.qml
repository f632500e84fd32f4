import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FormPage {
    id: page

    required property AppFlow app

    function submit(): void {
        app.signIn(email.text, password.text);
        password.text = "";
    }

    title: app.shopName
    lead: qsTr("Sign in to till %1.").arg(app.tillCode)

    Field {
        id: email

        objectName: "email"
        label: qsTr("Email")
        Component.onCompleted: text = page.app.lastUser
        onAccepted: password.forceActiveFocus()
    }

    Field {
        id: password

        objectName: "password"
        focus: true
        label: qsTr("Password")
        secret: true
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
        look: ActionButton.Primary
        enabled: !page.app.busy
        text: page.app.busy ? page.app.progress : qsTr("Sign in")
        onClicked: page.submit()
    }
}
