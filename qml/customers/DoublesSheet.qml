import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Two customers who may be one person.
CounterSheet {
    id: sheet

    required property CustomerDoubles doubles

    function decide(areSame: bool): void {
        if (repeatGuard.running)
            return;
        repeatGuard.restart();
        problem = doubles.decide(areSame);
        if (doubles.count === 0)
            close();
    }

    component Person: Surface {
        property alias text: words.text

        Layout.fillWidth: true
        Layout.preferredWidth: 1
        Layout.preferredHeight: 240
        clip: true

        BodyText {
            id: words

            anchors.fill: parent
            anchors.margins: Theme.margin
            verticalAlignment: Text.AlignTop
            wrapMode: Text.Wrap
            lineHeight: 1.2
        }
    }

    width: 720
    title: qsTr("Are these one person?")

    RowLayout {
        spacing: Theme.gap

        Person {
            objectName: "firstDouble"
            text: sheet.doubles.first
        }

        Person {
            objectName: "secondDouble"
            text: sheet.doubles.second
        }

        // A second tap must not decide the next pair.
        Timer {
            id: repeatGuard

            interval: 600
        }
    }

    Prose {
        text: qsTr("Making them one adds up their balances and joins their purchases. The one on the left stays, and gains the details that it lacks. It cannot be undone.")
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            Layout.fillWidth: true
            visible: sheet.doubles.count > 1
            text: qsTr("Later")
            onClicked: sheet.doubles.skip()
        }

        ActionButton {
            objectName: "keepApart"
            Layout.fillWidth: true
            text: qsTr("Two people")
            onClicked: sheet.decide(false)
        }

        ActionButton {
            objectName: "makeOne"
            Layout.fillWidth: true
            look: ActionButton.Primary
            text: qsTr("Make them one")
            onClicked: sheet.decide(true)
        }
    }
}
