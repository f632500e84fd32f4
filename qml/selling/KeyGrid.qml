import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// Keys in rows, for a sheet. It scrolls once they outgrow a small screen.
GridView {
    property int columns: 4
    property real mostRows: 6.5

    Layout.fillWidth: true
    Layout.rightMargin: -Theme.gap
    Layout.preferredHeight: Math.min(Math.ceil(count / columns), mostRows) * cellHeight
    cellWidth: Math.floor(width / columns)
    cellHeight: Theme.paySize + Theme.gap
    clip: true
    activeFocusOnTab: true
    highlightMoveDuration: 0
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: SlimScrollBar {}
}
