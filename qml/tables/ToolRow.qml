import QtQuick
import QtQuick.Layouts
import Evertill

RowLayout {
    Layout.fillWidth: true
    Layout.fillHeight: false
    spacing: Theme.gap
}
