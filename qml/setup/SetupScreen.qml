import QtQuick
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property AppFlow app
    property Item page: welcome

    function show(next: Item): void {
        app.clearError();
        page = next;
    }

    focus: true

    FormPage {
        id: welcome

        anchors.fill: parent
        visible: screen.page === welcome
        focus: visible
        cardWidth: 560
        enabled: !screen.app.busy
        title: screen.app.awaitsShop ? qsTr("This till needs its server") : qsTr("Welcome to Evertill")
        lead: screen.app.busy ? screen.app.progress
            : screen.app.awaitsShop ? qsTr("It belongs to a shop, and cannot sell until it has fetched that shop.")
                              : qsTr("The till that keeps selling when the network does not. How would you like to start?")

        WelcomeChoice {
            objectName: "fetchAgain"
            visible: screen.app.awaitsShop
            glyph: "sync"
            text: qsTr("Try again")
            detail: qsTr("Once the network and the server are back.")
            onClicked: screen.app.fetchShop()
        }

        WelcomeChoice {
            objectName: "newShop"
            visible: !screen.app.awaitsShop
            glyph: "add_business"
            text: qsTr("Set up a new shop")
            detail: qsTr("Works alone at once. Add a server when you like.")
            onClicked: screen.show(newShop)
        }

        WelcomeChoice {
            objectName: "joinServer"
            glyph: "cloud_sync"
            text: qsTr("Join a server")
            detail: screen.app.awaitsShop ? qsTr("If the server has moved, or has a new certificate.") : qsTr("Add this till to a shop that already has one.")
            onClicked: screen.show(join)
        }

        WelcomeChoice {
            objectName: "restoreBackup"
            visible: !screen.app.awaitsShop
            glyph: "settings_backup_restore"
            text: qsTr("Restore a backup")
            detail: qsTr("Take the place of a till that has been lost.")
            onClicked: screen.show(restore)
        }

        WelcomeChoice {
            objectName: "tryDemo"
            visible: !screen.app.awaitsShop
            glyph: "play_circle"
            text: qsTr("Try a demo shop")
            detail: qsTr("A stocked grocery to play with. Nothing is kept.")
            onClicked: screen.app.tryDemo()
        }

        Banner {
            text: screen.app.error || screen.app.access.error
        }
    }

    NewShopForm {
        id: newShop

        anchors.fill: parent
        visible: screen.page === newShop
        focus: visible
        app: screen.app
        onAbandoned: screen.show(welcome)
    }

    RestoreForm {
        id: restore

        anchors.fill: parent
        visible: screen.page === restore
        focus: visible
        access: screen.app.access
        onAbandoned: screen.show(welcome)
    }

    FormPage {
        id: join

        anchors.fill: parent
        visible: screen.page === join
        focus: visible
        Keys.onEscapePressed: screen.app.busy ? screen.app.cancel() : screen.show(welcome)
        title: qsTr("Join a server")
        lead: qsTr("An owner makes an invitation on another till, under Tills. Scan it, paste it or type it here.")

        JoinForm {
            app: screen.app
            onAbandoned: screen.show(welcome)
        }
    }
}
