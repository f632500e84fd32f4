import QtQuick
import QtQuick.Layouts
import Evertill

// What can be done to the basket's current line.
RowLayout {
    id: buttons

    required property BasketRow row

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
        implicitWidth: stepper.implicitWidth
        implicitHeight: Theme.touchSize

        Row {
            id: stepper

            ActionButton {
                objectName: "fewer"
                look: ActionButton.Bare
                glyph: "remove"
                label: qsTr("One fewer")
                focusPolicy: Qt.NoFocus
                onClicked: buttons.row.sale.step(buttons.row.index, -1)
            }

            ActionButton {
                objectName: "quantity"
                width: Math.max(Theme.touchSize, implicitWidth - Theme.wideMargin)
                look: ActionButton.Bare
                text: buttons.row.quantity
                label: qsTr("Type the quantity")
                textSize: text.length > 3 ? 14 : 18
                focusPolicy: Qt.NoFocus
                onClicked: buttons.row.sale.askQuantity(buttons.row.index)
            }

            ActionButton {
                objectName: "more"
                look: ActionButton.Bare
                glyph: "add"
                label: qsTr("One more")
                focusPolicy: Qt.NoFocus
                onClicked: buttons.row.sale.step(buttons.row.index, 1)
            }
        }
    }

    Item {
        Layout.fillWidth: true
    }

    LineButton {
        objectName: "newPrice"
        glyph: "edit"
        text: qsTr("Price")
        label: qsTr("Change the price")
        onClicked: buttons.row.sale.askNewPrice(buttons.row.index)
    }

    LineButton {
        objectName: "lineDiscount"
        glyph: "percent"
        text: qsTr("Discount")
        label: qsTr("Discount this line")
        onClicked: buttons.row.sale.askLineDiscount(buttons.row.index)
    }

    LineButton {
        objectName: "lineNote"
        glyph: "notes"
        text: qsTr("Note")
        label: qsTr("Note on this line")
        onClicked: buttons.row.noteChosen()
    }

    LineButton {
        objectName: "removeLine"
        glyph: "delete_outline"
        text: qsTr("Void")
        label: qsTr("Void this line")
        onClicked: buttons.row.sale.removeLine(buttons.row.index)
    }
}
