import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A line of the basket. The current one shows its buttons.
Rectangle {
    id: row

    required property int index
    required property string name
    required property string quantity
    required property string detail
    required property string amount
    required property SaleController sale
    required property bool editable
    property bool current: false
    property bool showsFocus: false

    signal chosen

    objectName: "line " + name
    implicitHeight: column.implicitHeight + 20
    color: current ? Theme.accentWash : "transparent"
    Accessible.role: Accessible.ListItem
    Accessible.name: name + ", " + detail + ", " + amount

    MouseArea {
        anchors.fill: parent
        enabled: row.editable
        onClicked: row.chosen()
    }

    GridLayout {
        id: column

        anchors.verticalCenter: parent.verticalCenter
        x: Theme.margin
        width: parent.width - 2 * Theme.margin
        columns: 2
        rowSpacing: 2
        columnSpacing: Theme.margin

        BodyText {
            Layout.fillWidth: true
            text: row.name
            font.weight: Font.Medium
            wrapMode: Text.Wrap
            maximumLineCount: 2
        }

        Figure {
            Layout.alignment: Qt.AlignTop
            text: row.amount
            weight: Font.DemiBold
        }

        BodyText {
            Layout.fillWidth: true
            Layout.columnSpan: 2
            text: row.detail
            quiet: true
            font.pixelSize: 14
        }

        RowLayout {
            Layout.columnSpan: 2
            Layout.topMargin: 6
            visible: row.current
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
                        onClicked: row.sale.step(row.index, -1)
                    }

                    ActionButton {
                        objectName: "quantity"
                        width: Math.max(Theme.keySize, implicitWidth)
                        look: ActionButton.Bare
                        text: row.quantity
                        label: qsTr("Type the quantity")
                        textSize: 18
                        focusPolicy: Qt.NoFocus
                        onClicked: row.sale.askQuantity(row.index)
                    }

                    ActionButton {
                        objectName: "more"
                        look: ActionButton.Bare
                        glyph: "add"
                        label: qsTr("One more")
                        focusPolicy: Qt.NoFocus
                        onClicked: row.sale.step(row.index, 1)
                    }
                }
            }

            Item {
                Layout.fillWidth: true
            }

            ActionButton {
                objectName: "newPrice"
                look: ActionButton.Bare
                glyph: "edit"
                label: qsTr("Change the price")
                ink: Theme.quietText
                focusPolicy: Qt.NoFocus
                onClicked: row.sale.askNewPrice(row.index)
            }

            ActionButton {
                objectName: "lineDiscount"
                look: ActionButton.Bare
                glyph: "percent"
                label: qsTr("Discount this line")
                ink: Theme.quietText
                focusPolicy: Qt.NoFocus
                onClicked: row.sale.askLineDiscount(row.index)
            }

            ActionButton {
                objectName: "removeLine"
                Layout.rightMargin: -12
                look: ActionButton.Bare
                glyph: "delete_outline"
                label: qsTr("Remove this line")
                ink: Theme.quietText
                focusPolicy: Qt.NoFocus
                onClicked: row.sale.removeLine(row.index)
            }
        }
    }

    FocusRing {
        radius: 0
        visible: row.showsFocus
    }
}
