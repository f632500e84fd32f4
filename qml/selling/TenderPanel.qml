import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: panel

    required property SaleController sale
    required property PaymentController payment
    required property BalancePayments balances
    required property string decimalPoint
    readonly property bool isAsking: payment.awaitsTerminal
    readonly property bool isCovered: payment.finishLabel !== ""

    function begin(): void {
        scroller.contentY = 0;
        pad.text = "";
        choices.clear();
        if (isCovered)
            finish.forceActiveFocus();
        else if (sale.isReturn)
            choices.focusCash();
        else
            pad.forceActiveFocus();
    }

    clip: true
    // The phase is known a moment before what is left to pay.
    onIsCoveredChanged: {
        if (visible)
            begin();
    }

    Shortcut {
        sequence: "Ctrl+S"
        enabled: split.visible
        onActivated: split.clicked()
    }

    Surface {
        anchors.fill: parent
    }

    Scroller {
        id: scroller

        anchors.fill: parent
        anchors.leftMargin: 12

        GridLayout {
            Layout.alignment: Qt.AlignHCenter
            Layout.fillWidth: false
            // By the window's height, so that no button moves when a message appears below.
            Layout.topMargin: Math.max(Theme.margin, panel.Window.height / 2 - 376)
            Layout.bottomMargin: Theme.gap
            Layout.preferredWidth: Math.min(720, panel.width - 2 * Theme.wideMargin)
            columns: 2
            rowSpacing: Theme.gap
            columnSpacing: Theme.wideMargin

            Column {
                Layout.columnSpan: 2
                Layout.alignment: Qt.AlignHCenter
                Layout.bottomMargin: Theme.gap

                BodyText {
                    anchors.horizontalCenter: parent.horizontalCenter
                    text: panel.sale.paysOut ? qsTr("To give back")
                        : panel.payment.lastPart === "" ? qsTr("To pay") : qsTr("Left to pay")
                    quiet: true
                }

                Figure {
                    objectName: "due"
                    anchors.horizontalCenter: parent.horizontalCenter
                    text: panel.sale.total
                    size: text.length > 11 ? 36 : Theme.hugeText
                    weight: Font.Bold
                }
            }

            TenderChoices {
                id: choices

                Layout.preferredWidth: 1
                Layout.preferredHeight: Math.max(implicitHeight, 424)
                visible: !panel.isAsking && !panel.isCovered
                payment: panel.payment
                balances: panel.balances
                sale: panel.sale
                typed: pad.text
            }

            ColumnLayout {
                Layout.preferredWidth: 1
                visible: !panel.isAsking && !panel.isCovered && !panel.sale.isReturn
                spacing: Theme.gap

                NumberPad {
                    id: pad

                    objectName: "cashGiven"
                    Layout.fillHeight: true
                    decimalPoint: panel.decimalPoint
                    label: panel.payment.splits ? qsTr("This part") : qsTr("Cash given")
                    onTextChanged: panel.balances.typed = text
                    onAccepted: {
                        // A second Enter after a part must not take the rest.
                        if (text !== "" || !panel.payment.splits)
                            panel.payment.payCash(text);
                    }
                }

                ActionButton {
                    objectName: "takeCash"
                    Layout.fillWidth: true
                    Layout.preferredHeight: Theme.keySize
                    look: ActionButton.Primary
                    enabled: pad.text !== ""
                    text: qsTr("Take cash")
                    textSize: 18
                    onClicked: panel.payment.payCash(pad.text)
                }
            }

            ColumnLayout {
                Layout.preferredWidth: 1
                Layout.alignment: Qt.AlignTop
                visible: panel.sale.isReturn && !panel.isAsking

                Prose {
                    text: qsTr("Choose how the money goes back. The return is recorded under your name.")
                }

                Toggle {
                    objectName: "restock"
                    text: qsTr("Put the goods back in stock")
                    checked: panel.payment.restocks
                    onToggled: panel.payment.restocks = checked
                }
            }

            ActionButton {
                id: finish

                objectName: "finishSale"
                Layout.columnSpan: 2
                Layout.fillWidth: true
                Layout.topMargin: Theme.margin
                Layout.preferredHeight: Theme.paySize
                visible: panel.isCovered && !panel.isAsking
                look: ActionButton.Primary
                text: panel.payment.finishLabel
                textSize: Theme.largeText
                onClicked: panel.payment.finish()
            }

            RowLayout {
                Layout.columnSpan: 2
                Layout.minimumHeight: Theme.touchSize
                visible: panel.payment.splits && !panel.isAsking

                Prose {
                    text: panel.payment.lastPart === "" ? qsTr("Type the first part, then choose how it is paid.")
                                                        : qsTr("Last taken: %1.").arg(panel.payment.lastPart) + (panel.balances.isUnchecked ? "" : " " + panel.balances.notice)
                }

                ActionButton {
                    objectName: "undoPart"
                    visible: panel.payment.lastPart !== ""
                    glyph: "undo"
                    text: qsTr("Give it back")
                    onClicked: panel.payment.undoPart()
                }
            }
        }
    }

    ActionButton {
        objectName: "backToBasket"
        visible: !panel.isAsking
        x: Theme.gap
        y: Theme.gap - scroller.contentY
        look: ActionButton.Bare
        glyph: "arrow_back"
        text: qsTr("Back")
        onClicked: panel.payment.backToBasket()
    }

    ActionButton {
        id: split

        objectName: "split"
        x: parent.width - width - Theme.gap
        y: Theme.gap - scroller.contentY
        visible: !panel.sale.isReturn && !panel.isAsking && !panel.isCovered && panel.payment.lastPart === ""
        look: panel.payment.splits ? ActionButton.Chosen : ActionButton.Bare
        glyph: "call_split"
        text: qsTr("Split")
        onClicked: panel.payment.splits = !panel.payment.splits
    }
}
