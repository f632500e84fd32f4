import QtQuick
import QtQuick.Layouts
import Evertill

// A form under its heading, which scrolls above its buttons.
Surface {
    id: card

    default property alias fields: form.content
    property alias buttons: buttonRow.data
    property alias messages: messageColumn.data
    property string title
    property string problem
    property bool saved: false

    signal saveChosen

    // With what the controller answered.
    function conclude(answer: string): void {
        problem = answer;
        saved = answer === "";
    }

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1

    Timer {
        interval: 4000
        running: card.saved
        onTriggered: card.saved = false
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.gap

        Heading {
            text: card.title
        }

        Scroller {
            id: form
        }

        ColumnLayout {
            id: messageColumn

            Layout.fillHeight: false

            Banner {
                objectName: card.objectName + " outcome"
                text: card.saved ? qsTr("Saved.") : card.problem
                good: card.saved
            }
        }

        RowLayout {
            id: buttonRow

            Layout.fillHeight: false
            spacing: Theme.gap
        }
    }
}
