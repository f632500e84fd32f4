import QtQuick
import Evertill
import Evertill.Views

// A new shop's checklist: the words of its banner, and its sheet, which opens by itself the first time.
Loader {
    id: guide

    required property Checklist checklist
    required property SyncDetails syncDetails
    readonly property bool isDone: checklist.settled === checklist.states.length
    // Empty in a shop that has put the checklist away.
    readonly property string progress: !checklist.isOpen ? "" : isDone ? qsTr("Your shop is ready.")
                                     : qsTr("Getting started: %1 of %2 done").arg(checklist.settled).arg(checklist.states.length)
    readonly property string action: isDone ? qsTr("Hide this") : qsTr("Continue")

    // With a Checklist.Step.
    signal stepChosen(int step)

    function open(): void {
        if (!item)
            setSource("ChecklistSheet.qml", { "checklist": checklist, "syncDetails": syncDetails });
        (item as ChecklistSheet).open();
    }

    function close(): void {
        (item as ChecklistSheet)?.close();
    }

    function act(): void {
        if (isDone)
            checklist.finish();
        else
            open();
    }

    onLoaded: (item as ChecklistSheet).stepChosen.connect(guide.stepChosen)

    // Once the screen has taken the keyboard.
    Timer {
        interval: 0
        onTriggered: guide.open()
        Component.onCompleted: running = guide.checklist.isOpen && guide.checklist.settled === 0
    }
}
