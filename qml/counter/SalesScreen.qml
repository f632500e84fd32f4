pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The store's sales from every till, and the receipt of the one chosen.
FocusScope {
    id: screen

    required property SalesListModel sales
    required property RefundModel refund

    function showNewest(): void {
        search.text = "";
        list.forceLayout();
        list.currentIndex = 0;
        list.positionViewAtBeginning();
        search.forceActiveFocus();
    }

    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp;
        if (event.accepted)
            chosen.turnPage(event.key === Qt.Key_PageDown ? 1 : -1);
    }
    onVisibleChanged: {
        if (visible)
            showNewest();
    }

    RefundSheet {
        refund: screen.refund
    }

    EmptyState {
        visible: !columns.visible
        glyph: "receipt_long"
        title: qsTr("No sales yet")
        advice: qsTr("Sales from this till, and from the store's other tills, appear here.")
    }

    RowLayout {
        id: columns

        anchors.fill: parent
        anchors.margins: Theme.margin
        visible: list.count > 0 || screen.sales.search !== ""
        spacing: Theme.margin

        Surface {
            Layout.fillWidth: true
            Layout.fillHeight: true

            Field {
                id: search

                objectName: "receiptSearch"
                x: Theme.margin
                y: 12
                width: parent.width - 2 * Theme.margin
                label: qsTr("Find a receipt")
                hint: qsTr("Any part of its number")
                onTextChanged: screen.sales.search = text
                Keys.onDownPressed: list.incrementCurrentIndex()
                Keys.onUpPressed: list.decrementCurrentIndex()
            }

            EmptyState {
                visible: list.count === 0
                glyph: "search_off"
                title: qsTr("No such receipt")
                advice: qsTr("If another till made it, it appears once both tills have synced.")
            }

            ListView {
                id: list

                objectName: "salesList"
                anchors.fill: parent
                anchors.margins: Theme.gap
                anchors.topMargin: search.height + Theme.wideMargin
                clip: true
                activeFocusOnTab: true
                highlightMoveDuration: 0
                boundsBehavior: Flickable.StopAtBounds
                model: screen.sales
                ScrollBar.vertical: SlimScrollBar {}
                onCurrentItemChanged: screen.sales.select(currentIndex)

                delegate: AbstractButton {
                    id: row

                    required property int index
                    required property string receipt
                    required property string day
                    required property string time
                    required property string till
                    required property string total

                    objectName: "sale " + receipt
                    width: list.width
                    height: 56
                    leftPadding: Theme.margin
                    rightPadding: Theme.margin
                    focusPolicy: Qt.NoFocus
                    Accessible.name: receipt + ", " + total
                    onClicked: list.currentIndex = index

                    contentItem: RowLayout {
                        spacing: Theme.margin

                        Figure {
                            Layout.minimumWidth: 64
                            text: row.time
                            color: Theme.quietText
                            weight: Font.Normal
                        }

                        ColumnLayout {
                            spacing: 0

                            BodyText {
                                Layout.fillWidth: true
                                text: row.receipt
                                font.weight: Font.Medium
                            }

                            BodyText {
                                Layout.fillWidth: true
                                text: row.day
                                quiet: true
                                font.pixelSize: Theme.smallText
                            }
                        }

                        BodyText {
                            text: row.till
                            quiet: true
                            font.pixelSize: 14
                        }

                        Item {
                            implicitWidth: Math.max(96, amount.width)
                            implicitHeight: amount.height

                            Figure {
                                id: amount

                                anchors.right: parent.right
                                text: row.total
                                weight: Font.DemiBold
                            }
                        }
                    }

                    background: Rectangle {
                        radius: Theme.gap
                        color: list.currentIndex === row.index ? Theme.accentWash : "transparent"
                    }
                }
            }
        }

        Surface {
            Layout.preferredWidth: Theme.sidePanelWidth(screen.width)
            Layout.fillHeight: true

            ReceiptView {
                id: chosen

                objectName: "chosenReceipt"
                anchors.fill: parent
                anchors.topMargin: Theme.wideMargin
                anchors.bottomMargin: Theme.paySize + Theme.margin
                model: screen.sales.receipt
            }

            ActionButton {
                objectName: "refund"
                anchors.left: parent.left
                anchors.right: parent.right
                anchors.bottom: parent.bottom
                anchors.margins: Theme.margin
                visible: screen.sales.refundableId !== ""
                glyph: "undo"
                text: qsTr("Refund")
                onClicked: screen.refund.open(screen.sales.refundableId)
            }
        }
    }
}
