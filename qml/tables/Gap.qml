import QtQuick
import QtQuick.Layouts

// Takes the spare width of a ToolRow.
Item {
    Layout.fillWidth: true
}
