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
    required property string note
    required property SaleController sale
    required property bool editable
    property bool current: false
    property bool showsFocus: false

    signal chosen
    signal noteChosen

    component LineButton: ActionButton {
        Layout.fillWidth: true
        Layout.minimumWidth: 36
        Layout.maximumWidth: Theme.touchSize
        look: ActionButton.Bare
        ink: Theme.quietText
        focusPolicy: Qt.NoFocus
    }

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

        Prose {
            Layout.columnSpan: 2
            text: row.note
            font.pixelSize: 14
            font.italic: true
            maximumLineCount: 2
        }

        RowLayout {
            Layout.rightMargin: -12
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
                        width: Math.max(56, implicitWidth - Theme.margin)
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

            LineButton {
                objectName: "newPrice"
                glyph: "edit"
                label: qsTr("Change the price")
                onClicked: row.sale.askNewPrice(row.index)
            }

            LineButton {
                objectName: "lineDiscount"
                glyph: "percent"
                label: qsTr("Discount this line")
                onClicked: row.sale.askLineDiscount(row.index)
            }

            LineButton {
                objectName: "lineNote"
                glyph: "notes"
                label: qsTr("Note on this line")
                onClicked: row.noteChosen()
            }

            LineButton {
                objectName: "removeLine"
                glyph: "delete_outline"
                label: qsTr("Void this line")
                onClicked: row.sale.removeLine(row.index)
            }
        }
    }

    FocusRing {
        radius: 0
        visible: row.showsFocus
    }
}
