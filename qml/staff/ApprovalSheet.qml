import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

Sheet {
    id: sheet

    required property Approval approval
    readonly property bool hasManagers: approval.managers.length > 0

    z: 2
    width: 640
    visible: approval.request !== ""
    title: approval.takesOwner ? qsTr("An owner must approve") : qsTr("A manager must approve")
    onDismissed: approval.dismiss()
    onOpened: {
        if (hasManagers)
            entry.begin();
    }

    Scroller {
        Layout.fillHeight: false
        Layout.preferredHeight: Math.min(contentHeight, 72)

        BodyText {
            objectName: "approvalRequest"
            Layout.fillWidth: true
            text: sheet.approval.request
            font.weight: Font.Medium
            wrapMode: Text.Wrap
        }
    }

    PinEntry {
        id: entry

        visible: sheet.hasManagers
        people: sheet.approval.managers
        action: qsTr("Approve")
        onSubmitted: (staffId, pin) => sheet.approval.answer(staffId, pin)
    }

    Banner {
        objectName: "approvalProblem"
        text: sheet.hasManagers ? sheet.approval.problem
            : sheet.approval.takesOwner ? qsTr("No owner has a PIN in this store. Lock the till and let one sign in: the basket stays.")
            : qsTr("No manager has a PIN in this store. Lock the till and let one sign in: the basket stays.")
    }
}
