import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The buttons for paying from a balance. It shows only those that are of use.
Flow {
    id: tenders

    required property BalancePayments payments
    readonly property int count: (payments.offersCards ? 1 : 0) + (payments.accountLabel === "" ? 0 : 1) + (payments.pointsLabel === "" ? 0 : 1)
    readonly property real halfWidth: Math.floor((width - spacing) / 2)

    component Tender: ActionButton {
        visible: text !== ""
        look: ActionButton.Raised
        textSize: 14
    }

    Layout.fillWidth: true
    Layout.preferredWidth: 1
    visible: count > 0
    spacing: Theme.gap

    Shortcut {
        sequence: "Ctrl+I"
        enabled: card.visible
        onActivated: card.clicked()
    }

    Tender {
        id: card

        objectName: "payByGiftCard"
        width: tenders.count === 2 ? tenders.halfWidth : tenders.width
        glyph: tenders.count === 2 ? "" : "card_giftcard"
        text: tenders.payments.offersCards ? qsTr("Gift card") : ""
        onClicked: tenders.payments.askForCard()
    }

    Tender {
        objectName: "payOnAccount"
        width: tenders.count === 1 ? tenders.width : tenders.halfWidth
        text: tenders.payments.accountLabel
        onClicked: tenders.payments.payOnAccount()
    }

    Tender {
        objectName: "payInPoints"
        width: tenders.count === 1 ? tenders.width : tenders.halfWidth
        text: tenders.payments.pointsLabel
        onClicked: tenders.payments.payInPoints()
    }
}
