import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

Sheet {
    id: sheet

    required property Session session

    function submit(): void {
        session.confirm(password.text);
        password.text = "";
    }

    z: 2
    visible: session.asksPassword
    title: qsTr("This needs your password")
    onDismissed: session.dismiss()
    onOpened: password.forceActiveFocus()
    onClosed: password.text = ""

    Field {
        id: password

        objectName: "confirmPassword"
        label: qsTr("Password for %1").arg(sheet.session.email)
        secret: true
        onAccepted: sheet.submit()
    }

    Banner {
        objectName: "passwordProblem"
        text: sheet.session.problem
    }

    ActionButton {
        objectName: "submitPassword"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: !sheet.session.busy
        text: enabled ? qsTr("Continue") : qsTr("Checking…")
        onClicked: sheet.submit()
    }
}
