import QtQuick
import Evertill

// Centres a card in the height of its room until the card has settled. From then on its top stays put while there is
// room below, or a message would move keys from under a finger.
Timer {
    required property real room
    required property real size
    required property bool shown
    property real settledSize: -1
    readonly property real y: Math.round(Math.min((room - (settledSize < 0 ? size : settledSize)) / 2,
                                                  Math.max((room - size) / 2, room - size - Theme.margin)))

    function unsettle(): void {
        settledSize = -1;
    }

    running: shown && settledSize < 0
    interval: 400
    onTriggered: settledSize = size
    onShownChanged: unsettle()
}
