import QtQuick
import Evertill

// An icon with its label beside it. A counter's small screen has room only for the icon.
ActionButton {
    id: button

    property bool hasRoom

    text: hasRoom ? label : ""
    textSize: 14

    // A layout of Qt 6.4 misses a change of width that comes while the window is being resized.
    Binding on hasRoom {
        value: button.Window.width >= 1280
        delayed: true
    }
}
