pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A button for each way to pay.
ColumnLayout {
    id: choices

    required property PaymentController payment
    required property SaleController sale
    // The amount on the number pad.
    required property string typed

    function clear(): void {
        reference.text = "";
    }

    function payBy(method: string): void {
        payment.payBy(method, typed, reference.text);
    }

    spacing: Theme.gap

    Shortcut {
        sequence: "F9"
        enabled: choices.visible
        onActivated: choices.payBy("card")
    }

    ActionButton {
        objectName: "exactCash"
        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.preferredHeight: Theme.keySize
        look: choices.typed === "" ? ActionButton.Primary : ActionButton.Plain
        glyph: "payments"
        text: choices.payment.cashTotal === choices.sale.total && !choices.sale.isReturn
              ? qsTr("Exact cash") : qsTr("Cash %1").arg(choices.payment.cashTotal)
        textSize: Theme.largeText
        onClicked: choices.payment.payCash("")
    }

    GridLayout {
        Layout.fillHeight: false
        visible: notes.count > 0
        columns: 2
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        Repeater {
            id: notes

            model: choices.payment.notes

            ActionButton {
                required property int index
                required property string modelData

                objectName: "note " + modelData
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                Layout.preferredHeight: 56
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
        text: qsTr("Card")
        textSize: Theme.largeText
        onClicked: choices.payBy("card")
    }

    GridLayout {
        Layout.fillHeight: false
        visible: named.count > 0
        columns: named.count > 4 ? 3 : 2
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        Repeater {
            id: named

            model: choices.payment.namedTenders

            ActionButton {
                required property string modelData

                objectName: "tender " + modelData
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                look: ActionButton.Raised
                text: modelData
                textSize: 14
                onClicked: choices.payBy(modelData)
            }
        }
    }

    Field {
        id: reference

        objectName: "reference"
        label: qsTr("Reference, if you keep one")
        hint: qsTr("Never a card's number")
    }
}
