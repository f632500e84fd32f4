pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

Sheet {
    id: sheet

    required property RefundModel refund

    width: 600
    visible: refund.isOpen
    title: qsTr("Refund %1").arg(refund.receipt)
    onDismissed: refund.close()
    onAboutToShow: restock.checked = true
    onOpened: lines.forceActiveFocus()

    ListView {
        id: lines

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(count, 5) * Theme.keySize
        clip: true
        activeFocusOnTab: true
        highlightMoveDuration: 0
        boundsBehavior: Flickable.StopAtBounds
        model: sheet.refund
        ScrollBar.vertical: SlimScrollBar {}
        Keys.onLeftPressed: sheet.refund.step(currentIndex, -1)
        Keys.onRightPressed: sheet.refund.step(currentIndex, 1)

        delegate: Rectangle {
            id: row

            required property int index
            required property string name
            required property string detail
            required property string returned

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
                    look: ActionButton.Raised
                    glyph: "remove"
                    label: qsTr("One fewer")
                    focusPolicy: Qt.NoFocus
                    onClicked: sheet.refund.step(row.index, -1)
                }

                BodyText {
                    Layout.minimumWidth: Theme.touchSize
                    text: row.returned
                    font.pixelSize: 18
                    font.weight: Font.DemiBold
                    horizontalAlignment: Text.AlignHCenter
                }

                ActionButton {
                    objectName: "return " + row.name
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

    Banner {
        objectName: "refundProblem"
        text: sheet.refund.problem
    }

    ActionButton {
        objectName: "confirmRefund"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Primary
        enabled: sheet.refund.payout !== ""
        text: enabled ? qsTr("Refund %1").arg(sheet.refund.payout) : qsTr("Choose what is being returned")
        textSize: 18
        onClicked: sheet.refund.confirm(restock.checked)
    }
}
