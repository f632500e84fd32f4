import QtQuick
import Evertill

// An icon with its label beside it. A counter's small screen has room only for the icon.
ActionButton {
    text: Window.width >= 1280 ? label : ""
    textSize: 14
}
