import QtQuick
import QtQuick.Layouts
import Evertill

// A Picker in a ToolRow. It is no wider than its choice needs, and gives way where there is no room.
Picker {
    Layout.preferredWidth: implicitWidth
    Layout.maximumWidth: Math.min(280, Math.max(128, implicitWidth))
    Layout.alignment: Qt.AlignBottom
}
