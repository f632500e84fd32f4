import QtQuick
import QtQuick.Layouts
import Evertill

// Stands in the middle of an empty list and says what to do. Children, such as a button, go below.
ColumnLayout {
    id: empty

    property string glyph
    property string title
    property string advice

    anchors.centerIn: parent
    width: Math.min(360, parent.width - 2 * Theme.wideMargin)
    spacing: Theme.gap

    Icon {
        Layout.alignment: Qt.AlignHCenter
        text: empty.glyph
        color: Theme.outline
        size: 48
    }

    BodyText {
        Layout.fillWidth: true
        text: empty.title
        font.pixelSize: Theme.largeText
        font.weight: Font.DemiBold
        horizontalAlignment: Text.AlignHCenter
    }

    BodyText {
        Layout.fillWidth: true
        Layout.bottomMargin: Theme.gap
        text: empty.advice
        quiet: true
        horizontalAlignment: Text.AlignHCenter
        wrapMode: Text.Wrap
    }
}
