pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property PeopleListModel people
    required property Session session
    required property Exporter exporter
    readonly property var person: people.chosen
    readonly property string personId: person.id
    readonly property var own: people.own
    readonly property bool isOwn: personId === own.id
    readonly property bool canChange: person.canBeChanged && !person.isRevoked
    property bool confirmsRevoking: false

    signal editChosen(var person, bool own)

    onPersonIdChanged: confirmsRevoking = false
    onVisibleChanged: {
        people.clearProblem();
        confirmsRevoking = false;
        if (visible)
            list.forceActiveFocus();
    }

    component Deed: ActionButton {
        Layout.fillWidth: true
        enabled: !screen.session.busy
    }

    side: [
        Heading {
            objectName: "personName"
            text: screen.person.name
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            objectName: "personDetail"
            text: (screen.person.detail + "\n" + screen.person.email).trim()
            lineHeight: 1.2
        },
        Prose {
            Layout.topMargin: Theme.gap
            text: screen.person.isRevoked ? qsTr("Cannot sign in anywhere. Their past sales stay.")
                : screen.person.role === "owner" ? qsTr("Does all that a manager does, and changes the shop's settings, its managers and its tills.")
                : screen.person.role === "manager" ? qsTr("Sells, and approves what cashiers may not do alone. With a password, also changes products and cashiers, and reviews.")
                : screen.person.role === "bookkeeper" ? qsTr("Reads reports, receipts, shifts and the audit trail, and exports them. Cannot sell or change anything.")
                : qsTr("Sells and runs shifts. What needs a manager's PIN is set under Permissions.")
            font.pixelSize: 14
        },
        Item {
            Layout.fillHeight: true
        },
        Banner {
            objectName: "peopleProblem"
            text: Forms.open === 0 ? screen.people.problem : ""
        },
        Banner {
            objectName: "confirmRevoking"
            text: screen.confirmsRevoking ? qsTr("They lose access on each till as it syncs.") : ""
            action: qsTr("Revoke")
            onActed: {
                screen.confirmsRevoking = false;
                screen.people.setRevoked(true);
            }
        },
        Deed {
            objectName: "unlockPin"
            visible: screen.person.pinIsLocked && !screen.person.isRevoked
            glyph: "lock_open"
            text: qsTr("Unlock their PIN")
            onClicked: screen.people.unlock()
        },
        Deed {
            objectName: "removePin"
            visible: screen.canChange && screen.person.hasPin
            text: qsTr("Remove their PIN here")
            onClicked: screen.people.removePin()
        },
        Deed {
            objectName: "revokePerson"
            visible: screen.person.canBeChanged && !screen.isOwn
            text: screen.person.isRevoked ? qsTr("Give their access back") : qsTr("Revoke their access")
            ink: screen.person.isRevoked ? Theme.text : Theme.danger
            onClicked: {
                if (screen.person.isRevoked)
                    screen.people.setRevoked(false);
                else
                    screen.confirmsRevoking = !screen.confirmsRevoking;
            }
        },
        Deed {
            objectName: "editPerson"
            Layout.preferredHeight: 56
            visible: screen.canChange || screen.isOwn
            look: ActionButton.Primary
            glyph: "edit"
            text: qsTr("Edit")
            onClicked: screen.editChosen(screen.person, !screen.canChange)
        }
    ]

    RowLayout {
        Layout.fillHeight: false

        Heading {
            text: qsTr("People")
        }

        ActionButton {
            objectName: "addPerson"
            glyph: "person_add"
            text: qsTr("New person")
            onClicked: screen.editChosen(screen.people.newcomer(), false)
        }

        ExportButton {
            session: screen.session
            exporter: screen.exporter
            list: "people"
        }
    }

    ChoosingList {
        id: list

        model: screen.people
        chosenRow: screen.people.chosenRow
        onPicked: row => screen.people.choose(row)

        delegate: RecordRow {
            required property int index
            required property string name
            required property string detail

            objectName: "person " + name
            text: name
            detailText: detail
            chosen: index === list.chosenRow
            onClicked: list.pick(index)
        }
    }
}
