import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Asks where to save a file, and shows how that goes. Children stand above the path.
CounterSheet {
    id: sheet

    required property Exporter exporter
    default property alias options: optionColumn.data
    property string fileName
    property string prefix
    property string extension
    readonly property SlowWork work: exporter.work
    readonly property bool isDone: work.outcome !== ""

    signal submitted(string path)

    function suggest(): void {
        path.text = Paths.suggest(fileName, extension, prefix);
    }

    width: 600
    onExtensionChanged: {
        if (visible)
            path.text = path.text.replace(/(\.\w{1,7})?$/, "." + extension);
    }
    onPrefixChanged: suggest()
    onAboutToShow: {
        work.clear();
        suggest();
    }
    onOpened: path.begin()
    onClosed: {
        work.cancel();
        work.clear();
    }

    ColumnLayout {
        id: optionColumn

        visible: children.length > 0 && !sheet.isDone
        enabled: !sheet.work.running
        spacing: Theme.gap
    }

    PathField {
        id: path

        visible: !sheet.isDone
        label: qsTr("Save as")
        saves: true
        onAccepted: sheet.submitted(text)
    }

    WorkStatus {
        work: sheet.work
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            Layout.fillWidth: true
            visible: sheet.isDone && /\.(pdf|xlsx|csv|jpe?g|png)$/i.test(path.text)
            text: qsTr("Open it")
            onClicked: Paths.open(path.text)
        }

        ActionButton {
            objectName: "submit"
            Layout.fillWidth: true
            look: ActionButton.Primary
            enabled: !sheet.work.running
            focus: sheet.isDone
            text: sheet.isDone ? qsTr("Done") : qsTr("Save")
            onClicked: sheet.isDone ? sheet.close() : sheet.submitted(path.text)
        }
    }
}
