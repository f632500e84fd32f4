pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

Sheet {
    id: sheet

    required property RefundModel refund
    readonly property int scannedRow: refund.scannedRow
    readonly property bool payoutFitsButton: refund.payout.length <= 40

    component Target: ActionButton {
        required property int target

        Layout.fillWidth: true
        Layout.preferredWidth: 1
        look: target === sheet.refund.target ? ActionButton.Chosen : ActionButton.Plain
        textSize: 14
        onClicked: sheet.refund.chooseTarget(target)
    }

    width: 600
    visible: refund.isOpen
    title: qsTr("Refund %1").arg(refund.receipt)
    // Once the server is being asked, the refund goes on.
    onDismissed: {
        if (!refund.busy)
            refund.close();
    }
    onScannedRowChanged: lines.reveal(scannedRow)
    onAboutToShow: restock.checked = true
    onOpened: {
        lines.currentIndex = 0;
        lines.forceActiveFocus();
    }

    Banner {
        objectName: "refundNote"
        text: sheet.refund.note
        good: true
        glyph: "store"
        action: sheet.refund.canRelease ? qsTr("Release it") : ""
        onActed: sheet.refund.release()
    }

    RecordList {
        id: lines

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(count, sheet.refund.note === "" ? 5 : 4) * Theme.keySize
        model: sheet.refund
        Keys.onLeftPressed: sheet.refund.step(currentIndex, -1)
        Keys.onRightPressed: sheet.refund.step(currentIndex, 1)
        Keys.onReturnPressed: sheet.refund.askQuantity(currentIndex)
        Keys.onEnterPressed: sheet.refund.askQuantity(currentIndex)

        delegate: Rectangle {
            id: row

            required property int index
            required property string name
            required property string detail
            required property string returned
            required property bool follows

            width: lines.width
            height: Theme.keySize
            radius: Theme.radius
            color: lines.activeFocus && ListView.isCurrentItem ? Theme.accentWash : "transparent"

            RowLayout {
                anchors.fill: parent
                anchors.leftMargin: 12
                anchors.rightMargin: Theme.gap
                spacing: Theme.gap

                ColumnLayout {
                    spacing: 0

                    BodyText {
                        Layout.fillWidth: true
                        text: row.name
                        font.weight: Font.Medium
                    }

                    BodyText {
                        text: row.detail
                        quiet: true
                        font.pixelSize: 14
                    }
                }

                ActionButton {
                    opacity: row.follows ? 0 : 1
                    enabled: !row.follows
                    look: ActionButton.Raised
                    glyph: "remove"
                    label: qsTr("One fewer")
                    focusPolicy: Qt.NoFocus
                    onClicked: sheet.refund.step(row.index, -1)
                }

                ActionButton {
                    objectName: "returned " + row.name
                    Layout.minimumWidth: Theme.keySize
                    look: ActionButton.Bare
                    text: row.returned
                    label: qsTr("Type the quantity")
                    textSize: 18
                    focusPolicy: Qt.NoFocus
                    onClicked: sheet.refund.askQuantity(row.index)
                }

                ActionButton {
                    objectName: "return " + row.name
                    opacity: row.follows ? 0 : 1
                    enabled: !row.follows
                    look: ActionButton.Raised
                    glyph: "add"
                    label: qsTr("One more")
                    focusPolicy: Qt.NoFocus
                    onClicked: sheet.refund.step(row.index, 1)
                }
            }
        }
    }

    RowLayout {
        Toggle {
            id: restock

            objectName: "restock"
            text: qsTr("Put the goods back in stock")
        }

        ActionButton {
            objectName: "returnAll"
            text: qsTr("Return everything")
            onClicked: sheet.refund.chooseAll()
        }
    }

    RowLayout {
        visible: (sheet.refund.offersCard || sheet.refund.customer !== "") && sheet.refund.canBeCredit
        spacing: Theme.gap

        Target {
            objectName: "refundAsPaid"
            target: RefundModel.AsPaid
            text: qsTr("As it was paid")
        }

        Target {
            objectName: "refundToCard"
            visible: sheet.refund.offersCard
            target: RefundModel.ToCard
            text: qsTr("To a gift card")
        }

        Target {
            objectName: "refundToCustomer"
            visible: sheet.refund.customer !== ""
            target: RefundModel.ToCustomer
            text: qsTr("Credit for %1").arg(sheet.refund.customer)
        }
    }

    BodyText {
        objectName: "longPayout"
        Layout.fillWidth: true
        visible: !sheet.payoutFitsButton
        text: sheet.refund.payout
        font.weight: Font.Medium
        wrapMode: Text.Wrap
    }

    Toggle {
        objectName: "refundByHand"
        Layout.topMargin: -Theme.margin
        visible: sheet.refund.offersByHand
        text: qsTr("By hand, not through the terminal")
        checked: sheet.refund.isByHand
        onToggled: sheet.refund.isByHand = checked
    }

    Banner {
        objectName: "refundProblem"
        text: sheet.refund.problem
    }

    ActionButton {
        objectName: "confirmRefund"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Primary
        enabled: sheet.refund.payout !== "" && !sheet.refund.busy
        text: sheet.refund.busy ? qsTr("Asking…") : !enabled ? qsTr("Choose what is being returned")
            : (sheet.refund.takesMoney ? qsTr("Take back %1") : qsTr("Refund %1")).arg(sheet.payoutFitsButton ? sheet.refund.payout : sheet.refund.payoutTotal)
        textSize: 18
        onClicked: sheet.refund.confirm(restock.checked)
    }

    ActionButton {
        objectName: "exchange"
        Layout.fillWidth: true
        Layout.topMargin: -Theme.gap
        enabled: sheet.refund.payout !== ""
        glyph: "swap_horiz"
        text: qsTr("Exchange for other goods")
        onClicked: sheet.refund.exchange(restock.checked)
    }
}
