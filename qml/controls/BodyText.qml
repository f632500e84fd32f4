import QtQuick
import Evertill

// All text goes through here, so that nothing a user typed is ever taken for markup.
Text {
    property bool quiet: false

    textFormat: Text.PlainText
    color: quiet ? Theme.quietText : Theme.text
    font.family: Theme.typeface
    font.pixelSize: Theme.bodyText
    horizontalAlignment: Text.AlignLeft
    elide: Text.ElideRight
}
