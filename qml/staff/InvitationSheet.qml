import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property TillListModel tills
    required property SyncController sync
    required property Session session
    readonly property bool hasCode: tills.code !== ""

    title: qsTr("Invite a till")
    onAboutToShow: {
        tills.forgetCode();
        store.text = tills.storeCode;
    }
    onOpened: store.forceActiveFocus()
    onClosed: tills.forgetCode()

    Field {
        id: store

        objectName: "store"
        visible: !sheet.hasCode
        label: qsTr("Its store's code. A new code makes a new store.")
        selectsOnFocus: true
        onAccepted: sheet.tills.invite(text)
    }

    Prose {
        text: sheet.hasCode ? qsTr("On the new till, choose to join a server. Give it this shop's server, %1, and this code:").arg(sheet.sync.server) : ""
    }

    TextEdit {
        objectName: "invitationCode"
        Layout.fillWidth: true
        Layout.leftMargin: Theme.margin
        Layout.rightMargin: Theme.margin
        visible: sheet.hasCode
        text: sheet.tills.code.replace(/^(.{23})-/, "$1\n")
        textFormat: TextEdit.PlainText
        readOnly: true
        selectByMouse: true
        color: Theme.text
        font.family: Theme.typeface
        font.pixelSize: 22
        font.weight: Font.DemiBold
        horizontalAlignment: TextEdit.AlignHCenter
    }

    Prose {
        objectName: "codeTerms"
        text: sheet.hasCode ? sheet.tills.codeTerms : ""
    }

    Banner {
        objectName: "formProblem"
        text: sheet.tills.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: !sheet.session.busy
        text: sheet.hasCode ? qsTr("Done") : qsTr("Make a code")
        onClicked: sheet.hasCode ? sheet.close() : sheet.tills.invite(store.text)
    }
}
