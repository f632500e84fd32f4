pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A page of quick keys on the left, and the products that can join it on the right.
CounterSheet {
    id: sheet

    required property KeyPageEditor editor
    readonly property list<string> colours: [qsTr("No colour"), qsTr("Orange"), qsTr("Green"), qsTr("Blue"), qsTr("Red"),
                                             qsTr("Purple"), qsTr("Pink"), qsTr("Teal"), qsTr("Olive")]

    function arrange(pageId: string, name: string): void {
        title = name;
        editor.open(pageId);
        open();
    }

    width: 976
    onOpened: search.forceActiveFocus()

    RowLayout {
        Layout.preferredHeight: 520
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 2
            spacing: Theme.gap

            KeyGrid {
                id: keys

                objectName: "pageKeys"
                Layout.fillHeight: true
                model: sheet.editor
                keyNavigationEnabled: false
                currentIndex: sheet.editor.chosenRow
                Keys.onLeftPressed: sheet.editor.chosenRow = Math.max(0, sheet.editor.chosenRow - 1)
                Keys.onRightPressed: sheet.editor.chosenRow = Math.min(count - 1, sheet.editor.chosenRow + 1)

                delegate: GridKey {
                    required property int index
                    required property string name
                    required property int colour

                    objectName: "key for " + name
                    grid: keys
                    text: name
                    fill: colour === 0 ? Theme.sunken : Theme.tileColour(colour, true)
                    isChosen: index === sheet.editor.chosenRow
                    onClicked: sheet.editor.chosenRow = index
                }

                EmptyState {
                    parent: keys
                    visible: keys.count === 0
                    glyph: "apps"
                    title: qsTr("No keys yet")
                    advice: qsTr("Tap a product in the list to give it a key.")
                }
            }

            Row {
                enabled: sheet.editor.chosenRow >= 0
                spacing: Theme.gap

                Repeater {
                    model: sheet.colours.length

                    ActionButton {
                        id: swatch

                        required property int index

                        objectName: "colour " + index
                        glyph: index === 0 ? "format_color_reset" : ""
                        label: sheet.colours[index]
                        onClicked: sheet.editor.paint(index)

                        Rectangle {
                            anchors.fill: parent
                            anchors.margins: 6
                            visible: swatch.index > 0
                            radius: Theme.gap
                            color: Theme.categoryColour(swatch.index)
                        }
                    }
                }
            }

            RowLayout {
                Layout.fillHeight: false
                enabled: sheet.editor.chosenRow >= 0
                spacing: Theme.gap

                ActionButton {
                    objectName: "keyEarlier"
                    Layout.fillWidth: true
                    glyph: "arrow_back"
                    text: qsTr("Earlier")
                    onClicked: sheet.editor.move(-1)
                }

                ActionButton {
                    objectName: "keyLater"
                    Layout.fillWidth: true
                    glyph: "arrow_forward"
                    text: qsTr("Later")
                    onClicked: sheet.editor.move(1)
                }

                ActionButton {
                    objectName: "removeKey"
                    Layout.fillWidth: true
                    text: qsTr("Remove the key")
                    onClicked: sheet.editor.remove()
                }
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            Field {
                id: search

                objectName: "keySearch"
                label: qsTr("Add a product")
                hint: qsTr("Search by name")
                text: sheet.editor.search
                onEdited: sheet.editor.search = text
                onAccepted: sheet.editor.addMatch()
                Keys.onDownPressed: sheet.editor.matches.choose(sheet.editor.matches.chosenRow + 1)
                Keys.onUpPressed: sheet.editor.matches.choose(sheet.editor.matches.chosenRow - 1)
            }

            LineList {
                objectName: "keyMatch"
                lines: sheet.editor.matches
                onActivated: sheet.editor.addMatch()
            }
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.editor.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Done")
        onClicked: sheet.close()
    }
}
