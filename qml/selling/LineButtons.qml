import QtQuick
import QtQuick.Layouts
import Evertill

// What can be done to the basket's current line.
RowLayout {
    id: buttons

    required property BasketRow row

    component LineButton: ActionButton {
        Layout.fillWidth: true
        Layout.minimumWidth: 36
        Layout.maximumWidth: Theme.touchSize
        look: ActionButton.Bare
        ink: Theme.quietText
        focusPolicy: Qt.NoFocus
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
                width: Math.max(56, implicitWidth - Theme.margin)
                look: ActionButton.Bare
                text: buttons.row.quantity
                label: qsTr("Type the quantity")
                textSize: 18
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
        label: qsTr("Change the price")
        onClicked: buttons.row.sale.askNewPrice(buttons.row.index)
    }

    LineButton {
        objectName: "lineDiscount"
        glyph: "percent"
        label: qsTr("Discount this line")
        onClicked: buttons.row.sale.askLineDiscount(buttons.row.index)
    }

    LineButton {
        objectName: "lineNote"
        glyph: "notes"
        label: qsTr("Note on this line")
        onClicked: buttons.row.noteChosen()
    }

    LineButton {
        objectName: "removeLine"
        glyph: "delete_outline"
        label: qsTr("Void this line")
        onClicked: buttons.row.sale.removeLine(buttons.row.index)
    }
}
