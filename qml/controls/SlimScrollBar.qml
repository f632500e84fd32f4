import QtQuick
import QtQuick.Controls.Basic
import Evertill

ScrollBar {
    id: bar

    minimumSize: 0.08
    visible: size < 1

    contentItem: Rectangle {
        implicitWidth: 4
        implicitHeight: 4
        radius: 2
        color: Theme.outline
        opacity: bar.active ? 1 : 0.5
    }
}
