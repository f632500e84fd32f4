import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// All the goods on the left, and those that have been chosen on the right.
CounterSheet {
    id: sheet

    required property GoodsPicker picker

    z: 1
    width: 880
    onOpened: search.forceActiveFocus()

    RowLayout {
        Layout.preferredHeight: 480
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            Field {
                id: search

                objectName: "goodsSearch"
                label: qsTr("Tap to add")
                hint: qsTr("Name, SKU or barcode")
                text: sheet.picker.search
                onEdited: sheet.picker.search = text
                onAccepted: {
                    sheet.picker.addMatch();
                    sheet.picker.search = "";
                }
                Keys.onDownPressed: sheet.picker.matches.choose(sheet.picker.matches.chosenRow + 1)
                Keys.onUpPressed: sheet.picker.matches.choose(sheet.picker.matches.chosenRow - 1)
            }

            LineList {
                objectName: "goodsMatch"
                lines: sheet.picker.matches
                emptyTitle: qsTr("Nothing matches")
                onActivated: sheet.picker.addMatch()
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            BodyText {
                Layout.fillWidth: true
                text: qsTr("Chosen. Tap one to take it out.")
                quiet: true
                font.pixelSize: Theme.smallText
                font.weight: Font.Medium
            }

            LineList {
                objectName: "goodsPicked"
                lines: sheet.picker.picked
                chooses: activeFocus
                emptyTitle: qsTr("None yet")
                onActivated: sheet.picker.removePicked()
            }
        }
    }

    ActionButton {
        objectName: "goodsDone"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Done")
        onClicked: sheet.close()
    }
}
