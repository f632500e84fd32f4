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

    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_PageDown || event.key === Qt.Key_PageUp;
        if (event.accepted)
            chosen.turnPage(event.key === Qt.Key_PageDown ? 1 : -1);
    }
    onVisibleChanged: {
        if (visible) {
            list.currentIndex = 0;
            list.positionViewAtBeginning();
            list.forceActiveFocus();
        }
    }

    EmptyState {
        visible: list.count === 0
        glyph: "receipt_long"
        title: qsTr("No sales yet")
        advice: qsTr("Sales from this till, and from the store's other tills, appear here.")
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        visible: list.count > 0
        spacing: Theme.margin

        Surface {
            Layout.fillWidth: true
            Layout.fillHeight: true

            ListView {
                id: list

                objectName: "salesList"
                anchors.fill: parent
                anchors.margins: Theme.gap
                focus: true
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
                anchors.bottomMargin: Theme.wideMargin
                model: screen.sales.receipt
            }
        }
    }
}
