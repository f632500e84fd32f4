pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The back office's sections, of which it offers those that this person and this shop have a use for.
Scroller {
    id: rail

    required property Session session
    // An OfficeScreen.Section.
    required property int section
    required property bool isWide
    required property bool offersBalances
    required property bool offersStores
    required property int toReview

    signal chosen(int section)

    component Entry: AbstractButton {
        id: entry

        required property int section
        required property string glyph
        property bool startsGroup: false
        readonly property bool isChosen: rail.section === section
        readonly property color ink: isChosen ? Theme.accent : Theme.quietText

        objectName: "section " + text
        Layout.fillWidth: true
        Layout.topMargin: startsGroup && rail.isWide ? 12 : 0
        visible: rail.session.isManager
        implicitHeight: Theme.touchSize
        focusPolicy: Qt.TabFocus
        Accessible.name: text
        Keys.onReturnPressed: clicked()
        onClicked: rail.chosen(section)
        onIsChosenChanged: {
            if (isChosen)
                rail.reveal(entry);
        }

        contentItem: Item {
            Icon {
                x: rail.isWide ? 12 : (entry.width - width) / 2
                y: rail.isWide ? (entry.height - height) / 2 : 5
                text: entry.glyph
                color: entry.section === OfficeScreen.Review && rail.toReview > 0 ? Theme.danger : entry.ink
                size: rail.isWide ? 24 : 22
            }

            BodyText {
                x: rail.isWide ? 48 : 0
                y: rail.isWide ? (entry.height - height) / 2 : 28
                width: entry.width - x
                text: entry.text
                color: entry.ink
                font.pixelSize: rail.isWide ? 15 : 12
                font.weight: Font.DemiBold
                horizontalAlignment: rail.isWide ? Text.AlignLeft : Text.AlignHCenter
            }
        }

        background: Rectangle {
            radius: Theme.radius
            color: entry.down ? Theme.pressed : entry.isChosen ? Theme.accentWash : "transparent"

            FocusRing {
                visible: entry.visualFocus
            }
        }

        Shortcut {
            sequence: entry.section < 9 ? "Alt+" + (entry.section + 1) : ""
            enabled: entry.visible
            onActivated: entry.clicked()
        }
    }

    spacing: 0

    Entry {
        visible: rail.session.mayReadBooks
        section: OfficeScreen.Home
        glyph: "home"
        text: qsTr("Home")
    }

    Entry {
        section: OfficeScreen.Products
        glyph: "sell"
        text: qsTr("Products")
        startsGroup: true
    }

    Entry {
        section: OfficeScreen.Stock
        glyph: "inventory_2"
        text: qsTr("Stock")
    }

    Entry {
        section: OfficeScreen.Purchasing
        glyph: "local_shipping"
        text: qsTr("Purchasing")
    }

    Entry {
        section: OfficeScreen.Offers
        glyph: "percent"
        text: qsTr("Offers")
    }

    Entry {
        visible: rail.session.mayReadBooks
        section: OfficeScreen.Reports
        glyph: "bar_chart"
        text: qsTr("Reports")
        startsGroup: true
    }

    Entry {
        visible: rail.session.mayReadBooks
        section: OfficeScreen.Books
        glyph: "menu_book"
        text: qsTr("Books")
    }

    Entry {
        section: OfficeScreen.Review
        glyph: "flag"
        text: qsTr("To review")
    }

    Entry {
        visible: rail.session.mayReadBooks
        section: OfficeScreen.Audit
        glyph: "fact_check"
        text: qsTr("Audit")
    }

    Entry {
        visible: rail.session.mayReadBooks && rail.offersStores
        section: OfficeScreen.Stores
        glyph: "store"
        text: qsTr("Stores")
    }

    Entry {
        visible: rail.session.isManager && rail.offersBalances
        section: OfficeScreen.Balances
        glyph: "card_giftcard"
        text: qsTr("Balances")
    }

    Entry {
        section: OfficeScreen.People
        glyph: "badge"
        text: qsTr("People")
        startsGroup: true
    }

    Entry {
        visible: rail.session.isOwner
        section: OfficeScreen.Permissions
        glyph: "lock_open"
        text: qsTr("Permissions", "on a narrow tab")
    }

    Entry {
        visible: rail.session.isOwner
        section: OfficeScreen.Tills
        glyph: "point_of_sale"
        text: qsTr("Tills")
    }

    Entry {
        section: OfficeScreen.Lists
        glyph: "format_list_bulleted"
        text: qsTr("Lists")
    }

    Entry {
        section: OfficeScreen.Import
        glyph: "upload_file"
        text: qsTr("Import")
    }

    Entry {
        visible: rail.session.isOwner
        section: OfficeScreen.ApiKeys
        glyph: "vpn_key"
        text: qsTr("API keys", "on a narrow tab")
    }

    Entry {
        section: OfficeScreen.Settings
        glyph: "settings"
        text: qsTr("Settings")
    }
}
