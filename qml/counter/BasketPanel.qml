pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

ColumnLayout {
    id: panel

    required property SaleController sale
    readonly property bool editable: sale.phase === SaleController.Ringing

    signal leftLines

    function focusLines(): void {
        lines.forceActiveFocus();
    }

    function closePopups(): void {
        confirmClear.close();
    }

    spacing: 0

    Connections {
        function onLineTouched(row: int): void {
            lines.currentIndex = row;
            lines.positionViewAtIndex(row, ListView.Contain);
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
            objectName: "clearBasket"
            visible: !panel.sale.isEmpty && panel.editable
            look: ActionButton.Bare
            text: qsTr("Clear")
            textSize: 14
            ink: Theme.quietText
            onClicked: confirmClear.open()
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

        ListView {
            id: lines

            objectName: "basketLines"
            anchors.fill: parent
            anchors.leftMargin: 1
            anchors.rightMargin: 1
            clip: true
            activeFocusOnTab: count > 0 || activeFocus
            highlightMoveDuration: 0
            boundsBehavior: Flickable.StopAtBounds
            model: panel.sale.lines
            ScrollBar.vertical: SlimScrollBar {}
            Keys.onEscapePressed: panel.leftLines()
            Keys.onDeletePressed: panel.sale.removeLine(currentIndex)
            Keys.onLeftPressed: panel.sale.step(currentIndex, -1)
            Keys.onRightPressed: panel.sale.step(currentIndex, 1)
            Keys.onReturnPressed: panel.sale.askQuantity(currentIndex)
            Keys.onEnterPressed: panel.sale.askQuantity(currentIndex)

            delegate: BasketRow {
                width: lines.width
                sale: panel.sale
                editable: panel.editable
                current: ListView.isCurrentItem && panel.editable
                showsFocus: current && lines.activeFocus
                onChosen: lines.currentIndex = index
            }
        }

        EmptyState {
            visible: panel.sale.isEmpty
            glyph: "shopping_basket"
            title: qsTr("Ready to sell")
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

        Repeater {
            model: panel.sale.sums

            ReceiptLine {
                width: foot.width
            }
        }

        BodyText {
            width: parent.width
            visible: text !== ""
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
            text: panel.editable ? qsTr("Pay") : qsTr("Total")
            label: text + " " + panel.sale.total
            ink: enabled ? Theme.textOnAccent : panel.editable ? Theme.outline : Theme.text
            onClicked: panel.sale.beginPayment()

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

    Sheet {
        id: confirmClear

        width: 400
        title: qsTr("Clear the basket?")
        onDismissed: close()

        BodyText {
            Layout.fillWidth: true
            text: qsTr("This removes %1. No sale is made.").arg(panel.sale.itemCount)
            quiet: true
            wrapMode: Text.Wrap
        }

        ActionButton {
            objectName: "confirmClear"
            Layout.fillWidth: true
            focus: true
            look: ActionButton.Primary
            text: qsTr("Clear")
            onClicked: {
                confirmClear.close();
                panel.sale.clear();
                panel.leftLines();
            }
        }
    }
}
