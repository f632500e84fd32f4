import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Says what a long job will do, starts it, and shows how it goes. Children stand above its progress, until it is done.
CounterSheet {
    id: sheet

    required property SlowWork work
    required property string action
    default property alias options: optionColumn.data
    property alias neutral: status.neutral
    readonly property bool isDone: work.outcome !== ""

    signal started

    width: 560
    staysOpen: work.running
    onAboutToShow: work.clear()
    onClosed: work.clear()

    ColumnLayout {
        id: optionColumn

        visible: !sheet.isDone
        enabled: !sheet.work.running
        spacing: Theme.margin
    }

    WorkStatus {
        id: status

        work: sheet.work
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        enabled: !sheet.work.running
        focus: sheet.isDone
        look: ActionButton.Primary
        text: sheet.isDone ? qsTr("Done") : sheet.action
        onClicked: sheet.isDone ? sheet.close() : sheet.started()
    }
}
