import QtQuick
import QtQuick.Layouts
import Evertill

// Something that holds for the whole basket, with a cross to take it off. It shows only while it has text.
RowLayout {
    id: tag

    property string text
    property string detail
    property string glyph
    property string removal
    property color ink: Theme.text

    signal removed

    Layout.fillHeight: false
    Layout.leftMargin: Theme.margin
    Layout.rightMargin: 4
    Layout.bottomMargin: enabled ? 0 : Theme.gap
    visible: text !== ""
    spacing: Theme.gap

    Icon {
        text: tag.glyph
        color: tag.ink
        size: 20
    }

    Column {
        id: words

        Layout.fillWidth: true

        BodyText {
            width: words.width
            text: tag.text
            color: tag.ink
            font.pixelSize: 15
            wrapMode: Text.Wrap
            maximumLineCount: 2
            font.weight: Font.Medium
        }

        Prose {
            objectName: tag.objectName + " detail"
            width: words.width
            text: tag.detail
            font.pixelSize: Theme.smallText
        }
    }

    ActionButton {
        objectName: tag.objectName + " off"
        visible: tag.enabled
        look: ActionButton.Bare
        glyph: "close"
        label: tag.removal
        ink: Theme.quietText
        onClicked: tag.removed()
    }
}
