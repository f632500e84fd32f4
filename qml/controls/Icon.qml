import QtQuick
import Evertill

// The icon font draws a name, such as "search", as one glyph.
Text {
    property int size: 24

    textFormat: Text.PlainText
    color: Theme.quietText
    font.family: Theme.iconFace
    font.pixelSize: size
    Accessible.ignored: true
}
