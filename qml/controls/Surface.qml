import QtQuick
import Evertill

Rectangle {
    color: Theme.surface
    radius: Theme.radius
    border.color: Theme.line
}
