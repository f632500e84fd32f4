pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Templates as T
import Evertill
import Evertill.Views

// It rises when a text field is tapped, and sinks at a tap on anything else. Focus alone does not raise it, since the
// sale screen's search nearly always has that. It is a Popup so that a modal dialog does not block it.
Popup {
    id: keyboard

    required property ApplicationWindow window
    required property Preferences preferences
    readonly property Item field: window.activeFocusItem
    // When the finger came down.
    property bool wasUp: false
    property bool shifted: false
    property bool showsSigns: false
    readonly property var letters: ({
        "en": ["1234567890-", "qwertyuiop/", "asdfghjkl'_", "zxcvbnm:"],
        "de": ["1234567890ß", "qwertzuiopü", "asdfghjklöä", "yxcvbnm-"],
        "es": ["1234567890-", "qwertyuiop/", "asdfghjklñ_", "zxcvbnm:"]
    })
    // With the letters of any layout, every character of ASCII, so that any password can be typed.
    readonly property var signs: ["!\"#$%&'()*+-/:", ";<=>?[\\]^_`{|}", "áàâäçéèêëíñóöú", "üßãõø~€£¿¡"]
    readonly property var rows: showsSigns ? signs : letters[preferences.language]
    readonly property real boardWidth: Math.min(width - 2 * Theme.gap, 1000)

    // A NumberPad has keys of its own.
    function takesText(item: Item): bool {
        const line = item as TextInput;
        const lines = item as TextEdit;
        return line ? !line.readOnly && !(line.inputMethodHints & Qt.ImhFormattedNumbersOnly) : !!lines && !lines.readOnly;
    }

    function raiseField(): void {
        const top = field.mapToItem(null, 0, 0).y + Forms.lift;
        // Two rows of a list of choices fit under it.
        const below = Math.min(field.height, 2 * Theme.touchSize) + 2 * Theme.touchSize + Theme.margin;
        Forms.lift = Math.max(0, Math.round(top + below - y));
    }

    function follow(): void {
        if (visible && takesText(field))
            raiseField();
        else
            close();
    }

    function type(text: string): void {
        keys.type(text);
        shifted = false;
    }

    function pressEnter(): void {
        const endsTyping = !(field as TextEdit);
        keys.press(Qt.Key_Return);
        if (endsTyping)
            close();
    }

    component Key: ActionButton {
        // In widths of a letter's key.
        property real span: 1

        width: span * keyboard.boardWidth / 11 - Theme.gap
        focusPolicy: Qt.NoFocus
        look: ActionButton.Raised
        textSize: Theme.largeText
    }

    component Characters: Repeater {
        id: characters

        required property string row
        property real span: 11

        model: row.length

        // Qt 6.4 does not wrap an inline component by itself here.
        delegate: Component {
            Key {
                required property int index
                readonly property string character: characters.row.charAt(index)

                objectName: "touch " + text
                span: characters.span / Math.max(1, characters.row.length)
                text: keyboard.shifted && character !== "ß" ? character.toUpperCase() : character
                onClicked: keyboard.type(text)
            }
        }
    }

    parent: T.Overlay.overlay
    y: window.height - height
    z: 100
    width: window.width
    padding: Theme.gap
    closePolicy: Popup.NoAutoClose
    // Nothing moves under a finger: what it has focused is raised once it lets go.
    onFieldChanged: {
        if (!keys.isTouching())
            afterLayout.start();
    }
    onYChanged: afterLayout.start()
    onAboutToHide: {
        Forms.lift = 0;
        shifted = false;
        showsSigns = false;
    }
    Component.onCompleted: keys.watch(window)
    Component.onDestruction: Forms.lift = 0

    background: Rectangle {
        color: Theme.sunken
        border.color: Theme.line
    }

    contentItem: Item {
        objectName: "touchKeyboard"
        implicitHeight: 5 * Theme.touchSize + 4 * Theme.gap

        Timer {
            id: afterLayout

            interval: 0
            onTriggered: keyboard.follow()
        }

        TouchKeys {
            id: keys

            onTouched: keyboard.wasUp = keyboard.visible
            onTapped: place => {
                const field = keyboard.field;
                if (place.y < keyboard.y || !keyboard.wasUp)
                    keyboard.visible = keyboard.takesText(field) && field.contains(field.mapFromItem(null, place));
                keyboard.follow();
            }
        }

        Column {
            anchors.horizontalCenter: parent.horizontalCenter
            spacing: Theme.gap

            Repeater {
                model: 3

                Row {
                    id: line

                    required property int index

                    spacing: Theme.gap

                    Characters {
                        row: keyboard.rows[line.index]
                    }
                }
            }

            Row {
                spacing: Theme.gap

                Key {
                    objectName: "touchShift"
                    span: 1.5
                    look: keyboard.shifted ? ActionButton.Chosen : ActionButton.Raised
                    glyph: "keyboard_capslock"
                    label: qsTr("Capital letter")
                    onClicked: keyboard.shifted = !keyboard.shifted
                }

                Characters {
                    row: keyboard.rows[3]
                    span: 8
                }

                Key {
                    objectName: "touchDelete"
                    span: 1.5
                    glyph: "backspace"
                    label: qsTr("Delete the last letter")
                    autoRepeat: true
                    onClicked: keys.press(Qt.Key_Backspace)
                }
            }

            Row {
                spacing: Theme.gap

                Key {
                    objectName: "touchSigns"
                    span: 1.5
                    text: keyboard.showsSigns ? "abc" : "#+é"
                    label: keyboard.showsSigns ? qsTr("Letters") : qsTr("Signs and accents")
                    onClicked: keyboard.showsSigns = !keyboard.showsSigns
                }

                Characters {
                    row: "@,"
                    span: 2
                }

                Key {
                    objectName: "touchSpace"
                    span: 4
                    glyph: "space_bar"
                    label: qsTr("Space")
                    onClicked: keyboard.type(" ")
                }

                Characters {
                    row: "."
                    span: 1
                }

                Key {
                    objectName: "touchEnter"
                    span: 1.5
                    look: ActionButton.Primary
                    glyph: "keyboard_return"
                    label: qsTr("Enter key")
                    onClicked: keyboard.pressEnter()
                }

                Key {
                    objectName: "touchHide"
                    glyph: "keyboard_hide"
                    label: qsTr("Hide the keyboard")
                    onClicked: keyboard.close()
                }
            }
        }
    }
}
