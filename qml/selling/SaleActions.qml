pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What can be done to the sale beside ringing products.
RowLayout {
    id: actions

    required property SaleController sale
    required property ParkedListModel parked
    required property string decimalPoint
    required property ItemEntry entry
    required property bool offersGiftCards
    readonly property bool isCrowded: (entry.others.offersPayouts || offersGiftCards) && Window.width < 1300

    signal giftCardChosen
    signal customerChosen
    signal noteChosen

    function openOtherItem(): void {
        otherItem.open();
    }

    component Key: ActionButton {
        id: key

        property alias keys: shortcut.sequence
        property string symbol

        Layout.fillWidth: true
        Layout.minimumWidth: Math.max(Theme.touchSize, Math.ceil(implicitContentWidth) + Theme.gap)
        look: ActionButton.Raised
        glyph: actions.isCrowded ? "" : symbol
        textSize: 14

        Shortcut {
            id: shortcut

            enabled: key.visible && key.enabled
            onActivated: key.clicked()
        }
    }

    Layout.fillHeight: false
    spacing: Theme.gap

    Key {
        objectName: "otherItem"
        keys: "Ctrl+O"
        symbol: "add"
        text: qsTr("Other item")
        onClicked: otherItem.open()
    }

    Key {
        objectName: "payout"
        keys: "Ctrl+J"
        visible: actions.entry.others.offersPayouts
        enabled: !actions.sale.isReturn
        symbol: "money_off"
        text: qsTr("Payout")
        onClicked: actions.entry.others.askPayout()
    }

    Key {
        objectName: "giftCard"
        keys: "Ctrl+I"
        visible: actions.offersGiftCards
        enabled: !actions.sale.isReturn
        symbol: "card_giftcard"
        text: qsTr("Gift card")
        onClicked: actions.giftCardChosen()
    }

    Key {
        objectName: "chooseCustomer"
        symbol: "person"
        text: qsTr("Customer")
        onClicked: actions.customerChosen()
    }

    Key {
        objectName: "saleNote"
        keys: "Ctrl+N"
        symbol: "notes"
        text: qsTr("Note")
        onClicked: actions.noteChosen()
    }

    Key {
        objectName: "park"
        keys: "Ctrl+P"
        enabled: !actions.sale.isEmpty
        symbol: "pause"
        text: qsTr("Park")
        onClicked: actions.parked.park()
    }

    Key {
        objectName: "recall"
        keys: "Ctrl+R"
        symbol: "history"
        text: actions.parked.count > 0 ? qsTr("Recall (%1)").arg(actions.parked.count) : qsTr("Recall")
        onClicked: parkedSheet.open()
    }

    OtherItemSheet {
        id: otherItem

        decimalPoint: actions.decimalPoint
        entry: actions.entry
    }

    ParkedSheet {
        id: parkedSheet

        parked: actions.parked
        sale: actions.sale
    }
}
