pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

ColumnLayout {
    id: panel

    required property SaleController sale
    required property ItemEntry entry
    required property PaymentController payment
    // What the customer owes or has, and their points.
    required property string customerNote
    readonly property bool editable: sale.phase === SaleController.Ringing

    signal leftLines
    // Something else is now under the finger.
    signal rearranged
    signal noteChosen(int row)

    function focusLines(): void {
        lines.forceActiveFocus();
    }

    spacing: 0

    Connections {
        function onLineTouched(row: int): void {
            lines.reveal(row);
        }

        target: panel.sale
    }

    Shortcut {
        sequence: "F3"
        enabled: panel.visible
        onActivated: panel.sale.askNewPrice(lines.currentIndex)
    }

    Shortcut {
        sequence: "F6"
        enabled: panel.visible
        onActivated: panel.sale.askLineDiscount(lines.currentIndex)
    }

    Shortcut {
        sequence: "F8"
        enabled: panel.visible
        onActivated: panel.sale.askBasketDiscount()
    }

    Shortcut {
        sequence: "Ctrl+L"
        enabled: panel.visible && panel.editable && !panel.sale.isEmpty
        onActivated: panel.noteChosen(lines.currentIndex)
    }

    Shortcut {
        sequence: "Ctrl+M"
        enabled: panel.visible
        onActivated: panel.entry.changeModifiers(lines.currentIndex)
    }

    Shortcut {
        sequence: "Ctrl+B"
        enabled: voidBasket.visible
        onActivated: confirmClear.open()
    }

    RowLayout {
        Layout.fillHeight: false
        Layout.preferredHeight: 56
        Layout.leftMargin: Theme.margin
        Layout.rightMargin: 4
        spacing: Theme.gap

        BodyText {
            text: qsTr("Basket")
            font.pixelSize: 18
            font.weight: Font.Bold
        }

        BodyText {
            Layout.fillWidth: true
            text: panel.sale.isEmpty ? "" : panel.sale.itemCount
            quiet: true
            font.pixelSize: 14
        }

        ActionButton {
            objectName: "basketDiscount"
            Layout.rightMargin: -Theme.margin
            visible: !panel.sale.isEmpty && panel.editable
            look: ActionButton.Bare
            text: qsTr("Discount")
            textSize: 14
            ink: Theme.quietText
            onClicked: panel.sale.askBasketDiscount()
        }

        ActionButton {
            id: voidBasket

            objectName: "clearBasket"
            visible: !panel.sale.isEmpty && panel.editable
            look: ActionButton.Bare
            text: qsTr("Void")
            textSize: 14
            ink: Theme.quietText
            onClicked: confirmClear.open()
        }
    }

    BasketTag {
        objectName: "purpose"
        enabled: panel.editable
        text: panel.sale.purpose
        glyph: "undo"
        ink: Theme.caution
        removal: qsTr("Make this an ordinary sale")
        onRemoved: {
            panel.sale.dropPurpose();
            panel.rearranged();
        }
    }

    BasketTag {
        objectName: "saleCustomer"
        enabled: panel.editable
        text: panel.sale.customer
        detail: panel.customerNote
        glyph: "person"
        removal: qsTr("Take the customer off the sale")
        onRemoved: {
            panel.sale.setCustomer("");
            panel.rearranged();
        }
    }

    BasketTag {
        objectName: "coupons"
        enabled: panel.editable
        text: panel.sale.coupons
        glyph: "local_offer"
        removal: qsTr("Take the coupons off the sale")
        onRemoved: {
            panel.sale.dropCoupons();
            panel.rearranged();
        }
    }

    BasketTag {
        objectName: "noteOnSale"
        enabled: panel.editable
        text: panel.sale.note
        glyph: "notes"
        removal: qsTr("Remove the note")
        onRemoved: {
            panel.sale.setNote(-1, "");
            panel.rearranged();
        }
    }

    Rectangle {
        Layout.fillWidth: true
        implicitHeight: 1
        color: Theme.line
    }

    Item {
        Layout.fillWidth: true
        Layout.fillHeight: true

        RecordList {
            id: lines

            objectName: "basketLines"
            anchors.fill: parent
            anchors.leftMargin: 1
            anchors.rightMargin: 1
            reuseItems: true
            model: panel.sale.lines
            onHeightChanged: reveal(currentIndex)
            Keys.onEscapePressed: panel.leftLines()
            Keys.onDeletePressed: panel.sale.removeLine(currentIndex)
            Keys.onLeftPressed: panel.sale.step(currentIndex, -1)
            Keys.onRightPressed: panel.sale.step(currentIndex, 1)
            Keys.onReturnPressed: panel.sale.askQuantity(currentIndex)
            Keys.onEnterPressed: panel.sale.askQuantity(currentIndex)

            delegate: BasketRow {
                width: lines.width
                sale: panel.sale
                entry: panel.entry
                editable: panel.editable
                current: ListView.isCurrentItem && panel.editable
                showsFocus: current && lines.activeFocus
                onChosen: {
                    if (!current)
                        panel.rearranged();
                    lines.reveal(index);
                }
                ListView.onPooled: visible = false
                ListView.onReused: visible = true
            }
        }

        // They take longer to make than all the rest of a scan, so there is one set, which moves from line to line.
        LineButtons {
            readonly property BasketRow row: lines.currentItem as BasketRow

            parent: row ? row.placeForButtons : lines
            width: row ? row.placeForButtons.width : lines.width
            height: Theme.touchSize
            visible: row !== null
            sale: panel.sale
            index: lines.currentIndex
            quantity: row ? row.quantity : ""
            isMeasured: row !== null && row.isMeasured
            isStoredValue: row !== null && row.isStoredValue
            onNoteChosen: panel.noteChosen(index)
        }

        EmptyState {
            visible: panel.sale.isEmpty
            glyph: "shopping_basket"
            title: panel.sale.isReturn ? qsTr("What is coming back?")
                 : panel.sale.purpose === "" ? qsTr("Ready to sell") : qsTr("What are they taking instead?")
            advice: qsTr("Scan an item, or tap its tile.")
        }
    }

    Rectangle {
        Layout.fillWidth: true
        implicitHeight: 1
        color: Theme.line
    }

    Column {
        id: foot

        Layout.fillWidth: true
        Layout.margins: Theme.margin
        Layout.topMargin: 12
        spacing: 2

        Prose {
            objectName: "offerHints"
            width: parent.width
            text: panel.sale.isEmpty ? panel.sale.offersProblem : panel.sale.offerHints
            color: panel.sale.isEmpty ? Theme.caution : Theme.accent
            font.pixelSize: 14
            font.weight: Font.Medium
        }

        Repeater {
            model: panel.sale.sums

            ReceiptLine {
                width: foot.width
            }
        }

        BodyText {
            width: parent.width
            visible: text !== ""
            objectName: "taxNote"
            text: panel.sale.taxNote
            quiet: true
            font.pixelSize: Theme.smallText
            horizontalAlignment: Text.AlignRight
        }

        Item {
            width: 1
            height: 4
        }

        ActionButton {
            id: pay

            objectName: "pay"
            width: parent.width
            height: Theme.paySize
            leftPadding: Theme.wideMargin
            rightPadding: Theme.wideMargin
            look: ActionButton.Primary
            enabled: !panel.sale.isEmpty && panel.editable
            text: panel.sale.paysOut ? qsTr("Give back") : panel.editable ? qsTr("Pay") : qsTr("To pay")
            label: text + " " + panel.sale.total
            ink: enabled ? Theme.textOnAccent : panel.editable ? Theme.outline : Theme.text
            onClicked: panel.payment.begin()

            contentItem: RowLayout {
                BodyText {
                    Layout.fillWidth: true
                    text: pay.text
                    color: pay.ink
                    font.pixelSize: 22
                    font.weight: Font.DemiBold
                }

                Figure {
                    objectName: "total"
                    text: panel.sale.total
                    color: pay.ink
                    size: text.length > 13 ? Theme.largeText : Theme.titleText
                    weight: Font.Bold
                }
            }
        }
    }

    CounterSheet {
        id: confirmClear

        width: 400
        isForm: false
        title: qsTr("Void the basket?")

        Prose {
            text: qsTr("This removes %1. No sale is made, and the void is recorded.").arg(panel.sale.itemCount)
        }

        ActionButton {
            objectName: "confirmClear"
            Layout.fillWidth: true
            focus: true
            look: ActionButton.Primary
            text: qsTr("Void")
            onClicked: {
                confirmClear.close();
                // First, or it would take the keyboard from the sheet that may ask for a PIN.
                panel.leftLines();
                panel.sale.clear();
            }
        }
    }
}
