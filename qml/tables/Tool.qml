import QtQuick
import QtQuick.Layouts
import Evertill

ActionButton {
    Layout.alignment: Qt.AlignBottom
    textSize: 14
}
