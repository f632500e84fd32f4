import QtQuick
import QtQuick.Controls.Basic
import Evertill

// A list whose current row is moved by the arrow keys.
ListView {
    id: list

    // Rows find their heights over the next frames, so the row is held in view until they have.
    function reveal(row: int): void {
        currentIndex = row;
        settling.restart();
        holdInView();
    }

    function holdInView(): void {
        if (settling.running && !moving)
            positionViewAtIndex(currentIndex, ListView.Contain);
    }

    clip: true
    activeFocusOnTab: count > 0 || activeFocus
    highlightMoveDuration: 0
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: SlimScrollBar {}
    onContentHeightChanged: afterLayout.start()
    onHeightChanged: afterLayout.start()

    Timer {
        id: afterLayout

        interval: 0
        onTriggered: list.holdInView()
    }

    Timer {
        id: settling

        interval: 500
    }
}
