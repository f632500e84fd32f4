import QtQuick
import QtQuick.Controls.Basic
import Evertill

AbstractButton {
    id: tile

    required property string productId
    required property string name
    required property string price
    required property string stock
    required property bool soldOut
    property bool showsFocus: false

    objectName: "tile " + name
    implicitHeight: Theme.tileHeight
    padding: 12
    focusPolicy: Qt.NoFocus
    Accessible.name: name + ", " + price
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()

    contentItem: Item {
        BodyText {
            width: parent.width
            text: tile.name
            font.pixelSize: 15
            font.weight: Font.DemiBold
            wrapMode: Text.Wrap
            maximumLineCount: 3
        }

        Column {
            anchors.bottom: parent.bottom
            width: parent.width
            spacing: 2

            BodyText {
                width: parent.width
                visible: text !== ""
                text: tile.stock
                color: tile.soldOut ? Theme.caution : Theme.quietText
                font.pixelSize: 12
            }

            BodyText {
                width: parent.width
                text: tile.price
                color: Theme.accent
                font.pixelSize: 18
                font.weight: Font.Bold
                fontSizeMode: Text.HorizontalFit
            }
        }
    }

    background: Surface {
        color: tile.down ? Theme.accentWash : Theme.surface

        FocusRing {
            visible: tile.showsFocus
        }
    }
}
