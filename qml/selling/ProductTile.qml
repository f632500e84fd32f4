import QtQuick
import QtQuick.Controls.Basic
import Evertill
import Evertill.Views

AbstractButton {
    id: tile

    required property string productId
    required property string name
    required property string shortName
    required property int keyColour
    required property string price
    required property string stock
    required property bool soldOut
    required property int categoryNumber
    required property string photo
    required property bool hasVariants
    required property FileCourier files
    readonly property bool showsPhoto: picture.status === Image.Ready
    property bool showsFocus: false
    // The name that has been found not to fit.
    property string tooLong

    signal editChosen

    objectName: "tile " + name
    implicitHeight: Theme.tileHeight
    padding: 12
    topPadding: showsPhoto ? picture.height + 8 : 22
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
            id: words

            width: parent.width
            objectName: "name on " + tile.name
            text: tile.tooLong === tile.name ? tile.shortName : tile.name
            font.pixelSize: 15
            font.weight: Font.Medium
            wrapMode: Text.Wrap
            maximumLineCount: tile.showsPhoto ? 1 : tile.stock === "" ? 3 : 2
            onTruncatedChanged: shortening.start()
            // A tile is given one product after another.
            onTextChanged: shortening.start()

            // Not at once, while the text is still being laid out.
            Timer {
                id: shortening

                interval: 0
                onTriggered: {
                    if (words.truncated)
                        tile.tooLong = tile.name;
                }
            }
        }

        Column {
            anchors.bottom: parent.bottom
            width: parent.width
            spacing: 2

            BodyText {
                width: parent.width
                visible: text !== "" && !tile.showsPhoto
                text: tile.stock
                color: tile.keyColour > 0 ? Theme.text : tile.soldOut ? Theme.caution : Theme.quietText
                font.pixelSize: 12
            }

            BodyText {
                width: parent.width
                text: tile.price
                color: tile.showsPhoto && tile.soldOut ? Theme.caution : Theme.text
                font.pixelSize: 18
                font.weight: Font.Bold
                fontSizeMode: Text.HorizontalFit
            }
        }
    }

    background: Surface {
        color: tile.down ? Theme.accentWash : Theme.tileColour(tile.keyColour || tile.categoryNumber, tile.keyColour > 0)

        Photo {
            id: picture

            objectName: "photo of " + tile.name
            x: 6
            y: 6
            width: parent.width - 12
            height: 66
            files: tile.files
            hash: tile.photo
        }

        Rectangle {
            x: 12
            y: 12
            width: 32
            height: 4
            radius: 2
            visible: tile.categoryNumber > 0 && tile.keyColour === 0 && !tile.showsPhoto
            color: Theme.categoryColour(tile.categoryNumber)
        }

        FocusRing {
            visible: tile.showsFocus
        }
    }
}
