import QtQuick
import QtQuick.Controls.Basic
import Evertill

// A key of a KeyGrid: a name of up to two lines, and a detail under it.
AbstractButton {
    id: key

    required property KeyGrid grid
    property string detail
    property color mark: "transparent"
    property color fill: Theme.sunken
    property bool isChosen: false

    width: grid.cellWidth - Theme.gap
    height: grid.cellHeight - Theme.gap
    focusPolicy: Qt.NoFocus
    Accessible.name: detail === "" ? text : text + ", " + detail
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()

    contentItem: Item {
        Column {
            anchors.verticalCenter: parent.verticalCenter
            x: Theme.margin
            width: parent.width - Theme.wideMargin

            BodyText {
                width: parent.width
                text: key.text
                font.pixelSize: 15
                font.weight: Font.DemiBold
                wrapMode: Text.Wrap
                maximumLineCount: 2
            }

            BodyText {
                width: parent.width
                visible: text !== ""
                text: key.detail
                quiet: true
                font.pixelSize: Theme.smallText
            }
        }
    }

    background: Rectangle {
        radius: Theme.radius
        color: key.down ? Theme.pressed : key.fill
        border.color: Theme.text
        border.width: key.isChosen ? 3 : 0

        Rectangle {
            x: 6
            y: Theme.margin
            width: 4
            height: parent.height - 2 * Theme.margin
            radius: 2
            color: key.mark
        }

        FocusRing {
            visible: key.activeFocus
        }
    }
}
