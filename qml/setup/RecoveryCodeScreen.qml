import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FormPage {
    id: page

    required property AppFlow app

    cardWidth: 600
    title: qsTr("Your recovery code")
    lead: qsTr("This till's data is encrypted. If its key is ever lost, only this code opens it. Write it down and keep it somewhere safe, away from the till.")

    Rectangle {
        Layout.fillWidth: true
        implicitHeight: code.implicitHeight + 2 * Theme.wideMargin
        radius: Theme.radius
        color: Theme.accentWash

        BodyText {
            id: code

            objectName: "recoveryCode"
            anchors.centerIn: parent
            // Four groups to a line.
            text: page.app.recoveryCode.replace(/(.{23})-/g, "$1\n").replace(/-/g, "  ")
            font.family: "monospace"
            font.pixelSize: 26
            font.weight: Font.DemiBold
            lineHeight: 1.25
        }
    }

    Toggle {
        id: written

        objectName: "writtenDown"
        focus: true
        text: qsTr("I have written it down")
    }

    ActionButton {
        objectName: "startSelling"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: written.checked
        text: page.app.joinDraft.asOffice ? qsTr("Open the back office") : qsTr("Start selling")
        onClicked: page.app.confirmRecoveryCode()
    }
}
