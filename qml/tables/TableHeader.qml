pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import Evertill
import Evertill.Views

// The headings of a DataTable. Each sorts by its column.
Item {
    id: header

    required property TableModel table
    required property var edges
    required property bool ticks

    height: Theme.touchSize

    ActionButton {
        objectName: "tickAll"
        visible: header.ticks
        look: ActionButton.Bare
        glyph: header.table.tickedCount > 0 ? "indeterminate_check_box" : "check_box_outline_blank"
        label: header.table.tickedCount > 0 ? qsTr("Take all ticks away") : qsTr("Tick those listed")
        ink: header.table.tickedCount > 0 ? Theme.accent : Theme.outline
        onClicked: header.table.tickAll()
    }

    Repeater {
        model: header.table.headings.length

        AbstractButton {
            id: heading

            required property int index
            readonly property bool isNumber: ((header.table.traits[index] ?? 0) & TableModel.Number) !== 0
            readonly property bool isSorted: header.table.sortColumn === index

            objectName: "sort " + text
            x: header.edges[index] ?? 0
            width: Math.max(Theme.touchSize, (header.edges[index + 1] ?? 0) - x)
            height: header.height
            text: header.table.headings[index] ?? ""
            focusPolicy: Qt.TabFocus
            Accessible.name: text
            Keys.onReturnPressed: clicked()
            onClicked: header.table.sortBy(index)

            contentItem: Item {
                BodyText {
                    id: words

                    anchors.verticalCenter: parent.verticalCenter
                    x: heading.isNumber ? 20 : 10
                    width: heading.width - 30
                    text: heading.text
                    quiet: !heading.isSorted
                    font.pixelSize: Theme.smallText
                    font.weight: Font.DemiBold
                    wrapMode: Text.Wrap
                    horizontalAlignment: heading.isNumber ? Text.AlignRight : Text.AlignLeft
                }

                Icon {
                    anchors.verticalCenter: parent.verticalCenter
                    x: heading.isNumber ? words.x + words.width - words.contentWidth - 18 : words.x + words.contentWidth + 2
                    visible: heading.isSorted
                    text: header.table.isDescending ? "arrow_downward" : "arrow_upward"
                    color: Theme.text
                    size: 16
                }
            }

            background: Rectangle {
                radius: Theme.gap
                color: heading.down ? Theme.pressed : "transparent"

                FocusRing {
                    radius: Theme.gap
                    visible: heading.visualFocus
                }
            }
        }
    }
}
