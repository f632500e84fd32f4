import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property ApiKeyController keys
    required property SyncController sync
    required property Session session
    required property Exporter exporter
    readonly property string chosenId: keys.keys.chosenKey
    property bool confirmsRevoking: false

    onChosenIdChanged: confirmsRevoking = false
    onVisibleChanged: {
        if (visible && sync.joined)
            keys.load();
    }

    messages: Banner {
        objectName: "keysProblem"
        text: form.visible ? "" : screen.keys.problem
        action: qsTr("Try again")
        onActed: screen.keys.load()
    }

    side: [
        Heading {
            text: screen.keys.keys.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            text: qsTr("A key lets another system, such as a web shop or your accounts, read from the server, for every store. It reaches only what was ticked when it was made. One that may write can change products, customers and stock, if it reaches them.")
            font.pixelSize: 14
        },
        Item {
            Layout.fillHeight: true
        },
        Banner {
            objectName: "confirmRevokingKey"
            text: screen.confirmsRevoking ? qsTr("It stops working at once, for good.") : ""
            action: qsTr("Revoke")
            onActed: {
                screen.confirmsRevoking = false;
                screen.keys.revoke();
            }
        },
        ActionButton {
            objectName: "revokeKey"
            Layout.fillWidth: true
            visible: screen.keys.canRevoke
            text: qsTr("Revoke this key")
            ink: Theme.danger
            onClicked: screen.confirmsRevoking = !screen.confirmsRevoking
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Heading {
            text: qsTr("API keys")
        }

        ActionButton {
            objectName: "newKey"
            focus: true
            enabled: screen.sync.joined && !screen.session.busy
            glyph: "add"
            text: qsTr("New key")
            onClicked: form.open()
        }

        ExportButton {
            enabled: screen.chosenId !== ""
            session: screen.session
            exporter: screen.exporter
            list: "keys"
            rows: screen.keys.keys
        }
    }

    LineList {
        objectName: "key"
        lines: screen.keys.keys
        emptyGlyph: "vpn_key"
        emptyTitle: screen.sync.joined ? qsTr("No keys") : qsTr("This till works alone")
        emptyAdvice: screen.sync.joined ? qsTr("Make one for each system, while this till is online.") : qsTr("Other systems talk to a server. Join one under Sync.")
    }

    KeySheet {
        id: form

        keys: screen.keys
        sync: screen.sync
        session: screen.session
    }
}
