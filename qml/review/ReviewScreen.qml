pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What waits for a manager on the left, and the chosen one on the right.
FocusScope {
    id: screen

    required property Session session
    required property Exporter exporter
    required property ReviewListModel review

    // Something else is now under the finger.
    signal rearranged
    signal receiptChosen(string number)
    signal countChosen(string productId)

    function step(by: int): void {
        review.choose(review.chosenRow + by);
        list.positionViewAtIndex(review.chosenRow, ListView.Contain);
    }

    onVisibleChanged: {
        review.showsPast = false;
        if (visible)
            list.forceActiveFocus();
    }

    Surface {
        id: left

        x: Theme.margin
        y: Theme.margin
        width: Math.max(300, Math.min(480, screen.width * 0.3))
        height: screen.height - 2 * Theme.margin

        ColumnLayout {
            anchors.fill: parent
            anchors.margins: Theme.gap
            spacing: 4

            RowLayout {
                Layout.fillHeight: false
                spacing: Theme.gap

                Segments {
                    labels: [qsTr("To review"), qsTr("Dealt with")]
                    chosen: screen.review.showsPast ? 1 : 0
                    onPicked: index => {
                        screen.review.showsPast = index === 1;
                        list.positionViewAtBeginning();
                    }
                }

                ExportButton {
                    session: screen.session
                    exporter: screen.exporter
                    list: "review"
                    rows: screen.review
                }
            }

            ActionButton {
                objectName: "tickAll"
                visible: !screen.review.showsPast && screen.review.waiting > 1
                look: ActionButton.Bare
                glyph: screen.review.hasTicks ? "indeterminate_check_box" : "check_box_outline_blank"
                text: screen.review.hasTicks ? qsTr("Clear the ticks") : qsTr("Tick all %1").arg(screen.review.waiting)
                textSize: 14
                ink: Theme.quietText
                onClicked: screen.review.toggleAllTicks()
            }

            RecordList {
                id: list

                objectName: "reviewList"
                Layout.fillWidth: true
                Layout.fillHeight: true
                model: screen.review
                keyNavigationEnabled: false
                Keys.onDownPressed: screen.step(1)
                Keys.onUpPressed: screen.step(-1)
                Keys.onSpacePressed: screen.review.toggleTick(screen.review.chosenRow)

                delegate: Rectangle {
                    id: row

                    required property int index
                    required property string headline
                    required property string detail
                    required property bool ticked

                    objectName: "review " + index
                    width: list.width
                    height: words.height + 20
                    radius: Theme.gap
                    color: (screen.review.hasTicks ? ticked : index === screen.review.chosenRow) ? Theme.accentWash : "transparent"
                    border.color: list.activeFocus && index === screen.review.chosenRow ? Theme.accent : "transparent"
                    Accessible.role: Accessible.ListItem
                    Accessible.name: headline

                    MouseArea {
                        anchors.fill: parent
                        onClicked: {
                            screen.review.choose(row.index);
                            list.forceActiveFocus();
                        }
                    }

                    ActionButton {
                        objectName: "tick " + row.index
                        anchors.verticalCenter: parent.verticalCenter
                        visible: !screen.review.showsPast
                        look: ActionButton.Bare
                        glyph: row.ticked ? "check_box" : "check_box_outline_blank"
                        label: qsTr("Tick")
                        ink: row.ticked ? Theme.accent : Theme.outline
                        focusPolicy: Qt.NoFocus
                        onClicked: screen.review.toggleTick(row.index)
                    }

                    Column {
                        id: words

                        x: screen.review.showsPast ? 12 : Theme.touchSize
                        y: 10
                        width: row.width - x - 12

                        BodyText {
                            width: parent.width
                            text: row.headline
                            font.pixelSize: 15
                            font.weight: Font.Medium
                            wrapMode: Text.Wrap
                            maximumLineCount: 3
                        }

                        Prose {
                            width: parent.width
                            text: row.detail
                            font.pixelSize: Theme.smallText
                            maximumLineCount: 2
                        }
                    }
                }
            }
        }
    }

    Surface {
        anchors.left: left.right
        anchors.right: parent.right
        anchors.top: parent.top
        anchors.bottom: parent.bottom
        anchors.margins: Theme.margin

        ReviewDetail {
            anchors.fill: parent
            anchors.margins: Theme.margin
            review: screen.review
            onReceiptChosen: number => screen.receiptChosen(number)
            onCountChosen: productId => screen.countChosen(productId)
            onActed: {
                if (screen.review.problem === "")
                    list.forceActiveFocus();
                screen.rearranged();
            }
        }

        EmptyState {
            objectName: "nothingToReview"
            visible: screen.review.headline === ""
            glyph: "task_alt"
            title: screen.review.showsPast ? qsTr("No decisions yet") : qsTr("Nothing to review")
            advice: qsTr("When two tills change the same thing, or the server notices something odd, it shows here.")
        }
    }
}
