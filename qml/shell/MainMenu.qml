import QtQuick
import QtQuick.Controls.Basic
import Evertill
import Evertill.Views

// It offers what this person's role allows.
Menu {
    id: menu

    required property AppFlow app
    readonly property Session session: app.counter.session

    // A CounterScreen.Page.
    signal pageChosen(int page)
    // An OfficeScreen.Section.
    signal sectionChosen(int section)
    signal ownPinChosen
    signal preferencesChosen
    signal helpChosen

    width: 288
    padding: 4
    background: Surface {
        border.color: Theme.outline
    }

    MenuEntry {
        objectName: "showOffice"
        offered: menu.session.mayReadBooks
        glyph: "storefront"
        text: qsTr("Back office")
        onTriggered: menu.pageChosen(CounterScreen.Office)
    }

    MenuEntry {
        objectName: "showPeople"
        offered: menu.session.isManager
        glyph: "badge"
        text: qsTr("People")
        onTriggered: menu.sectionChosen(OfficeScreen.People)
    }

    MenuEntry {
        objectName: "showSync"
        glyph: "sync"
        text: qsTr("Sync")
        onTriggered: menu.pageChosen(CounterScreen.Sync)
    }

    MenuEntry {
        objectName: "showSettings"
        offered: menu.session.isManager
        glyph: "settings"
        text: qsTr("Settings")
        onTriggered: menu.sectionChosen(OfficeScreen.Settings)
    }

    MenuEntry {
        objectName: "ownPin"
        offered: menu.session.email !== ""
        glyph: "dialpad"
        text: qsTr("My PIN and password")
        onTriggered: menu.ownPinChosen()
    }

    MenuEntry {
        objectName: "showPreferences"
        glyph: "translate"
        text: qsTr("Language and screen")
        onTriggered: menu.preferencesChosen()
    }

    MenuEntry {
        objectName: "showHelp"
        glyph: "help_outline"
        text: qsTr("Help")
        onTriggered: menu.helpChosen()
    }

    MenuEntry {
        objectName: "signOut"
        glyph: "logout"
        text: menu.app.isDemo ? qsTr("Leave the demo") : qsTr("Sign out")
        onTriggered: menu.app.signOut()
    }
}
