pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: panel

    required property SaleController sale

    function begin(): void {
        pad.text = "";
        pad.forceActiveFocus();
    }

    clip: true

    Shortcut {
        sequence: "F9"
        enabled: panel.visible
        onActivated: panel.sale.payByCard()
    }

    Surface {
        anchors.fill: parent
    }

    ActionButton {
        objectName: "backToBasket"
        x: 4
        y: 4
        look: ActionButton.Bare
        glyph: "arrow_back"
        text: qsTr("Back")
        onClicked: panel.sale.backToBasket()
    }

    GridLayout {
        anchors.horizontalCenter: parent.horizontalCenter
        // By the window's height, so that no button moves when a message appears below.
        y: Math.max(Theme.margin, (Window.height - height) / 2 - 104)
        width: Math.min(720, parent.width - 2 * Theme.wideMargin)
        columns: 2
        rowSpacing: Theme.margin
        columnSpacing: Theme.wideMargin

        Column {
            Layout.columnSpan: 2
            Layout.alignment: Qt.AlignHCenter

            BodyText {
                anchors.horizontalCenter: parent.horizontalCenter
                text: qsTr("To pay")
                quiet: true
            }

            Figure {
                text: panel.sale.total
                size: Theme.hugeText
                weight: Font.Bold
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            ActionButton {
                objectName: "exactCash"
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredHeight: 1
                look: pad.text === "" ? ActionButton.Primary : ActionButton.Plain
                glyph: "payments"
                text: panel.sale.cashTotal === panel.sale.total ? qsTr("Exact cash") : qsTr("Cash %1").arg(panel.sale.cashTotal)
                textSize: Theme.largeText
                onClicked: panel.sale.payCash("")
            }

            GridLayout {
                Layout.fillHeight: false
                columns: 2
                rowSpacing: Theme.gap
                columnSpacing: Theme.gap

                Repeater {
                    model: panel.sale.notes

                    ActionButton {
                        required property int index
                        required property string modelData

                        objectName: "note " + modelData
                        Layout.fillWidth: true
                        Layout.preferredWidth: 1
                        Layout.preferredHeight: Theme.keySize
                        text: modelData
                        textSize: text.length > 9 ? Theme.smallText : 18
                        onClicked: panel.sale.payNote(index)
                    }
                }
            }

            ActionButton {
                objectName: "card"
                Layout.fillWidth: true
                Layout.fillHeight: true
                Layout.preferredHeight: 1
                look: ActionButton.Chosen
                glyph: "credit_card"
                text: qsTr("Card")
                textSize: Theme.largeText
                onClicked: panel.sale.payByCard()
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            NumberPad {
                id: pad

                objectName: "cashGiven"
                decimalPoint: panel.sale.decimalPoint
                label: qsTr("Cash given")
                onAccepted: panel.sale.payCash(text)
            }

            ActionButton {
                objectName: "takeCash"
                Layout.fillWidth: true
                Layout.preferredHeight: Theme.keySize
                look: ActionButton.Primary
                enabled: pad.text !== ""
                text: qsTr("Take cash")
                textSize: 18
                onClicked: panel.sale.payCash(pad.text)
            }
        }
    }
}
