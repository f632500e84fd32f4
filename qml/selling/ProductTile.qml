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
    required property int categoryNumber
    property bool showsFocus: false

    signal editChosen

    objectName: "tile " + name
    implicitHeight: Theme.tileHeight
    padding: 12
    topPadding: 22
    bottomPadding: 10
    focusPolicy: Qt.NoFocus
    Accessible.name: name + ", " + price
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()
    Keys.onPressed: event => {
        event.accepted = event.key === Qt.Key_E && event.modifiers === Qt.ControlModifier;
        if (event.accepted)
            editChosen();
    }
    onPressAndHold: editChosen()

    MouseArea {
        anchors.fill: parent
        acceptedButtons: Qt.RightButton
        onClicked: tile.editChosen()
    }

    contentItem: Item {
        BodyText {
            width: parent.width
            text: tile.name
            font.pixelSize: 15
            font.weight: Font.Medium
            wrapMode: Text.Wrap
            maximumLineCount: tile.stock === "" ? 3 : 2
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
                color: Theme.text
                font.pixelSize: 18
                font.weight: Font.Bold
                fontSizeMode: Text.HorizontalFit
            }
        }
    }

    background: Surface {
        color: tile.down ? Theme.accentWash : Theme.surface

        Rectangle {
            x: 12
            y: 12
            width: 32
            height: 4
            radius: 2
            visible: tile.categoryNumber > 0
            color: Theme.categoryColour(tile.categoryNumber)
        }

        FocusRing {
            visible: tile.showsFocus
        }
    }
}
