import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

MenuItem {
    id: entry

    property string glyph
    property bool offered: true

    visible: offered
    enabled: offered
    implicitHeight: offered ? Theme.touchSize : 0
    leftPadding: 12
    rightPadding: 12
    Accessible.name: text

    contentItem: RowLayout {
        spacing: 12

        Icon {
            visible: text !== ""
            text: entry.glyph
        }

        BodyText {
            Layout.fillWidth: true
            text: entry.text
        }
    }

    background: Rectangle {
        radius: Theme.gap
        color: entry.down ? Theme.pressed : entry.highlighted ? Theme.sunken : "transparent"
    }
}
