pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property BalancesController balances
    required property BalancesInUse inUse
    required property Exporter exporter
    required property string decimalPoint
    readonly property int page: balances.page
    readonly property bool isOfCards: page === BalancesController.GiftCards
    readonly property bool isOfHolds: page === BalancesController.Holds
    readonly property bool hasChosen: balances.lines.chosenKey !== ""

    signal importChosen(int kind)

    component Tab: ActionButton {
        required property int page

        objectName: "choose " + text
        look: page === screen.page ? ActionButton.Chosen : ActionButton.Plain
        textSize: 14
        onClicked: screen.balances.page = page
    }

    component Deed: ActionButton {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        textSize: 14
    }

    onVisibleChanged: {
        if (visible && isOfCards && !inUse.giftCards)
            balances.page = inUse.accounts ? BalancesController.Accounts : BalancesController.Points;
    }

    messages: Banner {
        objectName: "balancesProblem"
        text: screen.balances.problem
    }

    side: [
        Heading {
            objectName: "balanceName"
            text: screen.balances.lines.chosenTitle
        },
        HistoryPanel {
            visible: screen.hasChosen && !screen.isOfHolds
            history: screen.balances.history
        },
        Prose {
            text: screen.isOfHolds ? qsTr("While a till or a web shop takes a payment, the server holds that much of the balance. Release a hold only if that payment will not be made: its till may have made the sale and gone offline.") : ""
        },
        Item {
            Layout.fillHeight: true
            visible: !screen.hasChosen || screen.isOfHolds
        },
        GridLayout {
            Layout.fillHeight: false
            visible: screen.hasChosen
            columns: 2
            rowSpacing: Theme.gap
            columnSpacing: Theme.gap

            Deed {
                objectName: "blockCard"
                visible: screen.isOfCards
                text: screen.balances.history.isBlocked ? qsTr("Unblock") : qsTr("Block")
                onClicked: screen.balances.setBlocked(!screen.balances.history.isBlocked)
            }

            Deed {
                objectName: "moveBalance"
                visible: screen.isOfCards
                text: qsTr("Replace card")
                onClicked: screen.balances.askToMove()
            }

            Deed {
                objectName: "adjustBalance"
                visible: !screen.isOfHolds
                text: qsTr("Adjust")
                onClicked: adjusting.begin(false)
            }

            Deed {
                objectName: "writeOffBalance"
                visible: !screen.isOfHolds
                text: qsTr("Write off")
                onClicked: adjusting.begin(true)
            }

            Deed {
                objectName: "statement"
                Layout.columnSpan: 2
                visible: !screen.isOfHolds
                glyph: "picture_as_pdf"
                text: qsTr("Statement")
                onClicked: statement.open()
            }

            Deed {
                objectName: "releaseHold"
                visible: screen.isOfHolds
                text: qsTr("Release")
                onClicked: screen.balances.release()
            }
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Tab {
            visible: screen.inUse.giftCards
            page: BalancesController.GiftCards
            text: qsTr("Gift cards")
        }

        Tab {
            visible: screen.inUse.accounts
            page: BalancesController.Accounts
            text: qsTr("Accounts")
        }

        Tab {
            visible: screen.inUse.points
            page: BalancesController.Points
            text: qsTr("Points")
        }

        Tab {
            page: BalancesController.Holds
            text: qsTr("Holds")
        }

        Item {
            Layout.fillWidth: true
        }
    }

    RowLayout {
        Layout.fillHeight: false
        visible: !screen.isOfHolds
        spacing: Theme.gap

        Field {
            id: search

            objectName: "balanceSearch"
            Layout.preferredWidth: Theme.fieldWidth
            Layout.maximumWidth: Theme.fieldWidth
            focus: true
            label: screen.isOfCards ? qsTr("Find a gift card") : qsTr("Find a customer")
            hint: screen.isOfCards ? qsTr("Its code, the end of that, or a receipt") : qsTr("Name, phone or email")
            text: screen.balances.search
            onEdited: screen.balances.search = text
        }

        Item {
            Layout.fillWidth: true
        }

        ActionButton {
            objectName: "importBalances"
            Layout.alignment: Qt.AlignBottom
            glyph: "upload_file"
            text: qsTr("Import")
            textSize: 14
            onClicked: screen.importChosen(screen.isOfCards ? ImportController.GiftCards : ImportController.Customers)
        }
    }

    LineList {
        objectName: "balances"
        lines: screen.balances.lines
        emptyGlyph: screen.isOfCards ? "card_giftcard" : "account_balance_wallet"
        emptyTitle: search.text !== "" ? qsTr("Nothing matches") : screen.isOfHolds ? qsTr("Nothing is held") : qsTr("Nothing yet")
        emptyAdvice: search.text !== "" || screen.isOfHolds ? ""
                   : screen.isOfCards ? qsTr("Sell a card with Gift card on the sale screen, or import those that you have sold before.")
                   : screen.page === BalancesController.Accounts ? qsTr("Give a customer a credit limit under Customers, or import what they owe.")
                   : qsTr("A customer earns points when they are added to a sale.")
    }

    AdjustSheet {
        id: adjusting

        balances: screen.balances
        decimalPoint: screen.decimalPoint
    }

    StatementSheet {
        id: statement

        history: screen.balances.history
        exporter: screen.exporter
    }
}
