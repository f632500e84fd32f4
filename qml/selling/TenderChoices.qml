pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A button for each way to pay.
ColumnLayout {
    id: choices

    required property PaymentController payment
    required property BalancePayments balances
    required property SaleController sale
    // The amount on the number pad.
    required property string typed

    function clear(): void {
        reference.text = "";
    }

    function focusCash(): void {
        cash.forceActiveFocus(Qt.TabFocusReason);
    }

    function payBy(method: string): void {
        payment.payBy(method, typed, reference.text);
    }

    // Something more to charge to the card.
    component OnTop: ActionButton {
        id: button

        property alias keys: shortcut.sequence

        Layout.fillWidth: true
        visible: text !== ""
        look: ActionButton.Raised
        textSize: 14

        Shortcut {
            id: shortcut

            enabled: button.visible
            onActivated: button.clicked()
        }
    }

    spacing: Theme.gap

    Shortcut {
        sequence: "F9"
        autoRepeat: false
        enabled: choices.visible && !repeatGuard.running
        onActivated: {
            repeatGuard.restart();
            choices.payment.payByCard(choices.typed, reference.text);
        }
    }

    // A second press after a part must not take the rest.
    Timer {
        id: repeatGuard

        interval: 600
    }

    ActionButton {
        id: cash

        objectName: "exactCash"
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: Theme.keySize
        look: choices.typed === "" ? ActionButton.Primary : ActionButton.Plain
        glyph: "payments"
        text: choices.typed !== "" && choices.payment.splits ? qsTr("Cash")
            : choices.payment.cashTotal === choices.sale.total && !choices.sale.isReturn
              ? qsTr("Exact cash") : qsTr("Cash %1").arg(choices.payment.cashTotal)
        textSize: Theme.largeText
        onClicked: choices.payment.payCash(choices.payment.splits ? choices.typed : "")
    }

    Grid {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        visible: !choices.sale.isReturn
        columns: 2
        spacing: Theme.gap

        Repeater {
            model: choices.payment.notes

            ActionButton {
                required property int index
                required property string modelData

                objectName: "note " + modelData
                width: (choices.width - Theme.gap) / 2
                height: 56
                text: modelData
                textSize: text.length > 9 ? Theme.smallText : 18
                onClicked: choices.payment.payNote(index)
            }
        }
    }

    ActionButton {
        objectName: "card"
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Chosen
        glyph: "credit_card"
        // The labels are named so that it follows them.
        text: {
            const total = choices.payment.tipLabel + choices.payment.cashbackLabel === "" ? "" : choices.payment.cardTotal(choices.typed);
            return total === "" ? qsTr("Card") : qsTr("Card %1").arg(total);
        }
        textSize: Theme.largeText
        onClicked: choices.payment.payByCard(choices.typed, reference.text)
    }

    ActionButton {
        objectName: "cardByHand"
        Layout.fillWidth: true
        visible: choices.payment.terminal.offersByHand
        look: ActionButton.Raised
        glyph: "dialpad"
        text: qsTr("Card, by hand")
        onClicked: choices.payBy("card")
    }

    RowLayout {
        Layout.fillHeight: false
        visible: choices.payment.tipLabel + choices.payment.cashbackLabel !== ""
        spacing: Theme.gap

        OnTop {
            objectName: "tip"
            keys: "Ctrl+T"
            text: choices.payment.tipLabel
            onClicked: choices.payment.askTip()
        }

        OnTop {
            objectName: "cashback"
            keys: "Ctrl+D"
            text: choices.payment.cashbackLabel
            onClicked: choices.payment.askCashback()
        }
    }

    BalanceTenders {
        payments: choices.balances
    }

    Grid {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        visible: named.count > 0
        columns: 2
        spacing: Theme.gap

        Repeater {
            id: named

            model: choices.payment.namedTenders

            ActionButton {
                required property string modelData

                objectName: "tender " + modelData
                width: named.count === 1 ? choices.width : (choices.width - Theme.gap) / 2
                look: ActionButton.Raised
                text: modelData
                textSize: 14
                onClicked: choices.payBy(modelData)
            }
        }
    }

    Prose {
        objectName: "tenderLimits"
        text: choices.payment.tenderLimits
        font.pixelSize: 14
    }

    Field {
        id: reference

        objectName: "reference"
        visible: !choices.payment.terminal.isSet || choices.payment.terminal.offersByHand || named.count > 0
        label: qsTr("Reference, if you keep one")
        hint: qsTr("Never a card's number")
    }
}
