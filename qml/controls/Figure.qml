pragma ComponentBehavior: Bound
import QtQuick
import Evertill

// An amount in tabular figures. Qt 6.4 cannot ask a font for them, so each digit gets a cell of the same width.
Row {
    id: figure

    property string text
    property int size: Theme.bodyText
    property int weight: Font.Medium
    property color color: Theme.text
    readonly property list<string> pieces: text.match(/[0-9]|[^0-9]+/g) ?? []

    Accessible.role: Accessible.StaticText
    Accessible.name: text
    onPiecesChanged: cells.model = Math.max(cells.count, pieces.length)

    // It makes all of its cells anew whenever their number changes, so that only grows. An empty cell has no width.
    Repeater {
        id: cells

        BodyText {
            required property int index

            width: text >= "0" && text <= "9" ? Math.round(figure.size * 0.63) : undefined
            text: figure.pieces[index] ?? ""
            color: figure.color
            font.pixelSize: figure.size
            font.weight: figure.weight
            horizontalAlignment: Text.AlignHCenter
            elide: Text.ElideNone
        }
    }
}
