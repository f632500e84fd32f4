pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What a manager should look at.
FocusScope {
    id: screen

    required property FlagListModel flags

    onVisibleChanged: {
        if (visible)
            list.forceActiveFocus();
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin

        RecordList {
            id: list

            Layout.fillWidth: true
            Layout.fillHeight: true
            spacing: Theme.gap
            model: screen.flags

            delegate: Surface {
                id: card

                required property int index
                required property string headline
                required property string explanation
                required property string when

                width: list.width
                height: words.implicitHeight + 2 * Theme.margin

                RowLayout {
                    id: words

                    anchors.fill: parent
                    anchors.margins: Theme.margin
                    spacing: Theme.wideMargin

                    ColumnLayout {
                        Heading {
                            objectName: "flagHeadline"
                            text: card.headline
                        }

                        Prose {
                            objectName: "flagExplanation"
                            text: card.when + "\n" + card.explanation
                        }
                    }

                    ActionButton {
                        objectName: "dismissFlag"
                        focus: true
                        text: qsTr("Dismiss")
                        onClicked: screen.flags.dismiss(card.index)
                    }
                }
            }

            EmptyState {
                parent: list
                visible: list.count === 0
                glyph: "task_alt"
                title: qsTr("Nothing to review")
                advice: qsTr("If two tills refund the same goods while offline, it shows here.")
            }
        }

        Banner {
            text: screen.flags.problem
        }
    }
}
