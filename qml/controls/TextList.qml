pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A TextListModel under its heading. Children go between the two.
Surface {
    id: card

    default property alias lead: leadColumn.data
    required property TextListModel lines
    property string heading
    // Stands in for an empty list.
    property string advice

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.gap

        Heading {
            text: card.heading
        }

        ColumnLayout {
            id: leadColumn

            Layout.fillHeight: false
            visible: children.length > 0
        }

        RecordList {
            id: list

            Layout.fillWidth: true
            Layout.fillHeight: true
            spacing: 12
            model: card.lines

            delegate: Column {
                id: line

                required property int index
                required property string title
                required property string detail
                required property bool isTrouble

                objectName: card.objectName + " " + index
                width: list.width - Theme.gap

                BodyText {
                    width: parent.width
                    text: line.title
                    color: line.isTrouble ? Theme.danger : Theme.text
                    font.pixelSize: 15
                    font.weight: Font.Medium
                }

                Prose {
                    width: parent.width
                    text: line.detail
                    font.pixelSize: 14
                }
            }

            Prose {
                width: list.width
                visible: list.count === 0
                text: card.advice
            }
        }
    }
}
