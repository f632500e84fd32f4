pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The second window, which faces the customer. It never takes the keyboard, so scans go on reaching the till.
Window {
    id: display

    required property AppFlow app
    required property SaleController sale
    required property SettingsController settings
    required property PaymentController payment
    required property BalancePayments balances
    readonly property bool finished: sale.phase === SaleController.Finished

    objectName: "customerDisplay"
    width: 800
    height: 480
    minimumWidth: 640
    minimumHeight: 360
    flags: Qt.Window | Qt.WindowDoesNotAcceptFocus
    title: qsTr("Customer display")
    color: Theme.surface
    onClosing: settings.customerDisplay = false
    Component.onCompleted: settings.showOnSpareScreen(display)

    Connections {
        function onLineTouched(row: int): void {
            lines.reveal(row);
        }

        target: display.sale
    }

    RowLayout {
        anchors.fill: parent
        spacing: 0

        ColumnLayout {
            Layout.margins: Theme.wideMargin
            visible: !display.sale.isEmpty
            spacing: 0

            RecordList {
                id: lines

                Layout.fillWidth: true
                Layout.fillHeight: true
                model: display.sale.lines

                delegate: GridLayout {
                    id: line

                    required property string name
                    required property string detail
                    required property string amount
                    required property string extras
                    required property string offers

                    objectName: "shown " + name
                    width: lines.width
                    columns: 2
                    rowSpacing: 0
                    columnSpacing: Theme.margin

                    Heading {
                        text: line.name
                    }

                    Figure {
                        text: line.amount
                        size: Theme.largeText
                    }

                    Prose {
                        Layout.columnSpan: 2
                        Layout.bottomMargin: Theme.margin
                        text: line.detail + (line.offers === "" ? "" : "\n" + line.offers) + (line.extras === "" ? "" : "\n" + line.extras)
                    }
                }
            }

            Column {
                Layout.fillWidth: true

                Repeater {
                    model: display.sale.sums

                    ReceiptLine {
                        width: lines.width
                    }
                }
            }
        }

        Rectangle {
            Layout.fillWidth: display.sale.isEmpty
            Layout.fillHeight: true
            Layout.preferredWidth: display.width * 0.42
            color: Theme.accent

            ColumnLayout {
                anchors.centerIn: parent
                width: parent.width - 2 * Theme.margin
                spacing: Theme.gap

                Heading {
                    objectName: "displayLabel"
                    text: display.finished ? display.payment.outcomeLabel
                        : display.sale.isEmpty ? display.app.shopName
                        : display.sale.paysOut ? qsTr("To give back") : qsTr("To pay")
                    color: Theme.textOnAccent
                    font.pixelSize: Theme.titleText
                    horizontalAlignment: Text.AlignHCenter
                    wrapMode: Text.Wrap
                }

                Figure {
                    objectName: "displayAmount"
                    Layout.alignment: Qt.AlignHCenter
                    text: display.finished ? display.payment.outcomeAmount
                        : display.sale.isEmpty ? "" : display.sale.total
                    color: Theme.textOnAccent
                    size: Math.min(96, parent.width / Math.max(6, text.length) / 0.66)
                    weight: Font.Bold
                }

                Heading {
                    text: display.finished ? qsTr("Thank you") : display.sale.isEmpty ? qsTr("Welcome") : display.sale.taxNote
                    color: Theme.textOnAccent
                    font.weight: Font.Normal
                    horizontalAlignment: Text.AlignHCenter
                }

                Heading {
                    objectName: "displayBalances"
                    Layout.topMargin: Theme.gap
                    text: display.balances.displayNote
                    color: Theme.textOnAccent
                    font.pixelSize: 18
                    horizontalAlignment: Text.AlignHCenter
                    wrapMode: Text.Wrap
                }
            }
        }
    }
}
