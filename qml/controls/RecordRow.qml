import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A row of a RecordList: two or three lines of text, and a figure on the right. Enter presses it.
AbstractButton {
    id: row

    property string detailText
    property string footnote
    property string figure
    property bool chosen: false
    property color chosenColour: Theme.accentWash

    width: ListView.view.width
    height: footnote === "" ? 56 : 72
    leftPadding: Theme.margin
    rightPadding: Theme.margin
    focusPolicy: Qt.NoFocus
    Accessible.name: text + ", " + detailText + ", " + figure
    Keys.onReturnPressed: clicked()
    Keys.onEnterPressed: clicked()

    contentItem: RowLayout {
        spacing: Theme.margin

        ColumnLayout {
            spacing: 0

            BodyText {
                Layout.fillWidth: true
                text: row.text
                font.weight: Font.Medium
            }

            BodyText {
                Layout.fillWidth: true
                visible: text !== ""
                text: row.detailText
                quiet: true
                font.pixelSize: Theme.smallText
            }

            BodyText {
                Layout.fillWidth: true
                visible: text !== ""
                text: row.footnote
                quiet: true
                font.pixelSize: Theme.smallText
            }
        }

        Figure {
            text: row.figure
            weight: Font.DemiBold
        }
    }

    background: Rectangle {
        radius: Theme.gap
        color: row.down ? Theme.pressed : row.chosen ? row.chosenColour : "transparent"

        FocusRing {
            radius: Theme.gap
            visible: row.activeFocus
        }
    }
}
