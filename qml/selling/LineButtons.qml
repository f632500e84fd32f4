import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What can be done to the basket's current line.
RowLayout {
    id: buttons

    required property SaleController sale
    required property int index
    required property string quantity
    // One more of 0.75 kg is not 1.75 kg.
    required property bool isMeasured
    // A gift card or a payment on account can only be noted or voided.
    required property bool isStoredValue

    signal noteChosen

    component LineButton: ActionButton {
        id: button

        Layout.fillWidth: true
        Layout.minimumWidth: Math.max(36, caption.implicitWidth)
        Layout.preferredWidth: Math.max(Theme.touchSize, caption.implicitWidth + 2)
        Layout.maximumWidth: Layout.preferredWidth + Theme.margin
        look: ActionButton.Bare
        focusPolicy: Qt.NoFocus

        contentItem: Item {
            Icon {
                anchors.horizontalCenter: parent.horizontalCenter
                y: 4
                text: button.glyph
                size: 22
            }

            BodyText {
                id: caption

                anchors.horizontalCenter: parent.horizontalCenter
                y: 29
                text: button.text
                quiet: true
                font.pixelSize: 11
                font.weight: Font.Medium
            }
        }
    }

    spacing: 0

    Surface {
        visible: !buttons.isStoredValue
        implicitWidth: stepper.implicitWidth
        implicitHeight: Theme.touchSize

        Row {
            id: stepper

            ActionButton {
                objectName: "fewer"
                visible: !buttons.isMeasured
                look: ActionButton.Bare
                glyph: "remove"
                label: qsTr("One fewer")
                focusPolicy: Qt.NoFocus
                onClicked: buttons.sale.step(buttons.index, -1)
            }

            ActionButton {
                objectName: "quantity"
                width: buttons.isMeasured ? 2 * Theme.touchSize : Math.max(Theme.touchSize, implicitWidth - Theme.wideMargin)
                look: ActionButton.Bare
                text: buttons.quantity
                label: qsTr("Type the quantity")
                textSize: text.length > 3 ? 14 : 18
                focusPolicy: Qt.NoFocus
                onClicked: buttons.sale.askQuantity(buttons.index)
            }

            ActionButton {
                objectName: "more"
                visible: !buttons.isMeasured
                look: ActionButton.Bare
                glyph: "add"
                label: qsTr("One more")
                focusPolicy: Qt.NoFocus
                onClicked: buttons.sale.step(buttons.index, 1)
            }
        }
    }

    Item {
        Layout.fillWidth: true
    }

    LineButton {
        objectName: "newPrice"
        visible: !buttons.isStoredValue
        glyph: "edit"
        text: qsTr("Price")
        label: qsTr("Change the price")
        onClicked: buttons.sale.askNewPrice(buttons.index)
    }

    LineButton {
        objectName: "lineDiscount"
        visible: !buttons.isStoredValue
        glyph: "percent"
        text: qsTr("Discount")
        label: qsTr("Discount this line")
        onClicked: buttons.sale.askLineDiscount(buttons.index)
    }

    LineButton {
        objectName: "lineNote"
        glyph: "notes"
        text: qsTr("Note")
        label: qsTr("Note on this line")
        onClicked: buttons.noteChosen()
    }

    LineButton {
        objectName: "removeLine"
        glyph: "delete_outline"
        text: qsTr("Void")
        label: qsTr("Void this line")
        onClicked: buttons.sale.removeLine(buttons.index)
    }
}
