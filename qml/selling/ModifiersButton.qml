import QtQuick
import Evertill

// Offers the modifiers of the basket's current line again.
ActionButton {
    required property BasketRow row

    objectName: "changeModifiers"
    look: ActionButton.Bare
    glyph: "tune"
    text: qsTr("Modifiers")
    textSize: 13
    focusPolicy: Qt.NoFocus
    onClicked: row.entry.changeModifiers(row.index)
}
