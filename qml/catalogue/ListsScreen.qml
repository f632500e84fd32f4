pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    // As ShopList.
    enum Kind { Categories, Favourites, Taxes, Suppliers, Stores, KeyPages }

    required property ListsController lists
    required property Session session
    required property Exporter exporter
    readonly property int kind: lists.list
    readonly property string chosenId: lists.lines.chosenKey
    property bool confirmsDeletion: false

    onChosenIdChanged: confirmsDeletion = false

    side: [
        Heading {
            objectName: "listedName"
            text: screen.lists.lines.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            text: [qsTr("The sale screen shows categories in this order. Deleting one leaves its products on sale."),
                   qsTr("The sale screen opens on these, in this order. Make a product one by editing it."),
                   qsTr("A new rate applies from the next item scanned, to every product that bears the tax. Past sales keep theirs."),
                   qsTr("Products and deliveries name their supplier."),
                   qsTr("A store's address and phone go on its receipts. To open another, invite a till with a new store code under Tills."),
                   qsTr("The sale screen opens on the first page that has keys. Arrange a page to choose, order and colour its products."),
                   qsTr("The till offers a set for each product that has it ticked in its form. A choice bears that product's tax."),
                   qsTr("A product that has one ticked in its form adds it for each piece. It is never discounted, and comes back with a refund."),
                   qsTr("A pack's barcode rings several of one product, from that product's stock."),
                   qsTr("With any of these, the sale screen has a Payout button. A payout comes off the basket, and needs the permission to pay cash out."),
                   qsTr("The till offers these whenever a discount is asked for. They need the same permission as any other."),
                   qsTr("With any of these, the till asks which one it is before each refund or void."),
                   qsTr("Such a way to pay takes only its categories' part of a basket, as a food benefit does. The rest is left to pay otherwise.")][screen.kind]
            font.pixelSize: 14
        },
        Item {
            Layout.fillHeight: true
        },
        Banner {
            objectName: "listProblem"
            text: screen.lists.problem
        },
        Banner {
            objectName: "confirmDeletion"
            text: screen.confirmsDeletion ? qsTr("It goes from every till.") : ""
            action: qsTr("Delete it")
            onActed: {
                screen.confirmsDeletion = false;
                screen.lists.remove();
            }
        },
        ActionButton {
            objectName: "usualTax"
            Layout.fillWidth: true
            visible: screen.kind === ListsScreen.Taxes && screen.chosenId !== "" && screen.session.isOwner
            glyph: screen.lists.isUsualTax ? "check_box" : "check_box_outline_blank"
            text: qsTr("Usual tax, for products with none set")
            textSize: 14
            onClicked: screen.lists.setUsualTax(!screen.lists.isUsualTax)
        },
        RowLayout {
            Layout.fillHeight: false
            visible: screen.kind !== ListsScreen.Stores && screen.chosenId !== ""
            spacing: Theme.gap

            ActionButton {
                objectName: "deleteListed"
                Layout.fillWidth: true
                text: screen.kind === ListsScreen.Favourites ? qsTr("Take it off the list") : qsTr("Delete")
                ink: Theme.danger
                onClicked: {
                    if (screen.kind === ListsScreen.Favourites)
                        screen.lists.remove();
                    else
                        screen.confirmsDeletion = !screen.confirmsDeletion;
                }
            }

            MoveButtons {
                visible: screen.lists.isArranged
                list: listed
                onMoved: step => screen.lists.move(step)
            }
        },
        ActionButton {
            objectName: "arrangeKeys"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: screen.chosenId !== "" && screen.kind === ListsScreen.KeyPages
            look: ActionButton.Chosen
            glyph: "apps"
            text: qsTr("Arrange its keys")
            onClicked: keys.arrange(screen.chosenId, screen.lists.lines.chosenTitle)
        },
        ActionButton {
            objectName: "editListed"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: screen.chosenId !== "" && screen.kind !== ListsScreen.Favourites && (screen.kind !== ListsScreen.Stores || screen.session.isOwner)
            look: ActionButton.Primary
            glyph: "edit"
            text: qsTr("Edit")
            onClicked: form.edit(false)
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Picker {
            objectName: "whichList"
            Layout.preferredWidth: Theme.controlWidth
            Layout.maximumWidth: Theme.controlWidth
            focus: true
            label: qsTr("List")
            choices: [qsTr("Categories"), qsTr("Favourites"), qsTr("Taxes"), qsTr("Suppliers"), qsTr("Stores"), qsTr("Quick keys"),
                      qsTr("Modifiers"), qsTr("Deposits and levies"), qsTr("Packs"), qsTr("Payouts"), qsTr("Saved discounts"),
                      qsTr("Reasons"), qsTr("Tenders for some goods")]
            chosen: screen.kind
            onPicked: index => screen.lists.list = index
        }

        Item {
            Layout.fillWidth: true
        }

        ActionButton {
            objectName: "newListed"
            enabled: screen.kind !== ListsScreen.Favourites && screen.kind !== ListsScreen.Stores
            glyph: "add"
            text: qsTr("New")
            textSize: 14
            onClicked: form.edit(true)
        }

        ExportButton {
            session: screen.session
            exporter: screen.exporter
            list: screen.lists.listName
        }
    }

    LineList {
        id: listed

        objectName: "listed"
        lines: screen.lists.lines
        emptyGlyph: "format_list_bulleted"
        emptyTitle: qsTr("None yet")
        emptyAdvice: screen.kind === ListsScreen.Favourites ? qsTr("Edit a product, and tick A favourite.") : qsTr("Press New to add one.")
    }

    KeyPageSheet {
        id: keys

        editor: screen.lists.keyPage
    }

    ListedSheet {
        id: form

        lists: screen.lists
    }
}
