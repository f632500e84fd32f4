pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property TillListModel tills
    required property InvitationController invitation
    required property PrintController printing
    required property SyncController sync
    required property Session session
    required property Exporter exporter
    required property bool canShare
    // Of setting up this computer's server.
    required property string sharingProgress
    readonly property var till: tills.chosen
    readonly property string title: till.title
    readonly property bool isActive: till.access === "active"
    readonly property bool isOther: title !== "" && !till.isThisOne
    readonly property bool hasServer: sync.joined
    property bool confirmsRevoking: false

    signal shareChosen

    function invite(): void {
        invitationSheet.open();
    }

    onTitleChanged: {
        confirmsRevoking = false;
        label.text = till.label;
    }
    onHasServerChanged: {
        if (visible)
            tills.look();
    }
    onVisibleChanged: {
        if (visible && sync.joined) {
            tills.load();
            list.forceActiveFocus();
        }
    }

    component Deed: ActionButton {
        Layout.fillWidth: true
        enabled: !screen.session.busy
    }

    messages: Banner {
        objectName: "tillsProblem"
        text: invitationSheet.visible ? "" : screen.tills.problem
        action: qsTr("Try again")
        onActed: screen.tills.load()
    }

    side: [
        Heading {
            objectName: "tillTitle"
            text: screen.title
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            objectName: "tillDetail"
            text: screen.title === "" ? "" : screen.till.detail
        },
        Prose {
            objectName: "tillStanding"
            text: screen.title === "" ? "" : screen.till.standing
        },
        RowLayout {
            Layout.fillHeight: false
            Layout.topMargin: Theme.gap
            visible: screen.title !== ""
            spacing: Theme.gap

            Field {
                id: label

                objectName: "tillLabel"
                label: qsTr("Name")
                hint: qsTr("For example: Back counter")
                onAccepted: screen.tills.rename(text)
            }

            ActionButton {
                objectName: "nameTill"
                Layout.alignment: Qt.AlignBottom
                text: qsTr("Save")
                onClicked: screen.tills.rename(label.text)
            }
        },
        Item {
            Layout.fillHeight: true
        },
        Prose {
            text: !screen.isOther || screen.isActive ? ""
                : screen.till.access === "revoked" ? qsTr("If it still holds sales, collect them. It then has a day to send them, and still reads nothing.")
                : qsTr("Start Evertill on that till, online. Each sale that it sends shows under To review.")
            font.pixelSize: 14
        },
        Banner {
            objectName: "confirmRevokingTill"
            text: screen.confirmsRevoking ? qsTr("It locks as soon as it is online.") : ""
            action: qsTr("Revoke")
            onActed: {
                screen.confirmsRevoking = false;
                screen.tills.setAccess("revoked");
            }
        },
        Deed {
            objectName: "collectSales"
            visible: screen.isOther && !screen.isActive
            text: screen.till.access === "revoked" ? qsTr("Collect its unsent sales") : qsTr("Stop collecting")
            onClicked: screen.tills.setAccess(screen.till.access === "revoked" ? "handing_in" : "revoked")
        },
        Deed {
            objectName: "revokeTill"
            visible: screen.isOther
            text: screen.isActive ? qsTr("Revoke this till") : qsTr("Let it back in")
            ink: screen.isActive ? Theme.danger : Theme.text
            onClicked: {
                if (screen.isActive)
                    screen.confirmsRevoking = !screen.confirmsRevoking;
                else
                    screen.tills.setAccess("active");
            }
        }
    ]

    RowLayout {
        Layout.fillHeight: false

        Heading {
            text: qsTr("Tills")
        }

        ActionButton {
            objectName: "inviteTill"
            enabled: list.count > 0
            glyph: "add"
            text: qsTr("Invite a till")
            onClicked: screen.invite()
        }

        ExportButton {
            enabled: screen.title !== ""
            session: screen.session
            exporter: screen.exporter
            list: "tills"
            rows: screen.tills
        }
    }

    ChoosingList {
        id: list

        model: screen.tills
        chosenRow: screen.tills.chosenRow
        onPicked: row => screen.tills.choose(row)

        delegate: RecordRow {
            required property int index
            required property string title
            required property string detail
            required property string standing

            objectName: "till " + index
            text: title
            detailText: detail
            footnote: standing
            chosen: index === list.chosenRow
            onClicked: list.pick(index)
        }

        EmptyState {
            parent: list
            visible: list.count === 0
            glyph: "point_of_sale"
            title: screen.sync.joined ? qsTr("The server has the list") : qsTr("This till works alone")
            advice: screen.sync.joined ? qsTr("It shows here while this till is online.")
                  : screen.sharingProgress || qsTr("A second till needs a server. This computer can be that, or you can join one under Sync.")

            ActionButton {
                objectName: "shareFromTills"
                Layout.alignment: Qt.AlignHCenter
                visible: screen.canShare && !screen.sync.joined
                look: ActionButton.Primary
                text: qsTr("Share this shop from this computer")
                textSize: 15
                onClicked: screen.shareChosen()
            }
        }
    }

    InvitationSheet {
        id: invitationSheet

        invitation: screen.invitation
        printing: screen.printing
        session: screen.session
    }
}
