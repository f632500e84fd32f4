import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A long job's progress, with a button to stop it, and then how it ended.
ColumnLayout {
    id: status

    required property SlowWork work
    property alias neutral: outcome.neutral

    Layout.fillHeight: false
    visible: work.running || work.outcome !== "" || work.problem !== ""
    spacing: Theme.gap

    RowLayout {
        visible: status.work.running
        spacing: Theme.margin

        Rectangle {
            Layout.fillWidth: true
            implicitHeight: Theme.gap
            radius: 4
            color: Theme.sunken
            Accessible.role: Accessible.ProgressBar

            Rectangle {
                property real sweep

                x: status.work.percent < 0 ? sweep * (parent.width - width) : 0
                width: parent.width * (status.work.percent < 0 ? 20 : status.work.percent) / 100
                height: parent.height
                radius: 4
                color: Theme.accent

                NumberAnimation on sweep {
                    running: status.work.running && status.work.percent < 0
                    loops: Animation.Infinite
                    from: 0
                    to: 1
                    duration: 1200
                }
            }
        }

        ActionButton {
            objectName: "stopWork"
            text: qsTr("Stop")
            onClicked: status.work.cancel()
        }
    }

    Banner {
        id: outcome

        objectName: "workOutcome"
        text: status.work.problem || status.work.outcome
        good: status.work.problem === ""
    }
}
