import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// One version of a field: what it says, and whose it is.
AbstractButton {
    id: card

    property string caption
    property string author
    // Styled text, in which whatever a user wrote has been escaped.
    property string value
    property bool chosen: false
    property bool choosable: false

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    implicitHeight: words.implicitHeight + 24
    enabled: choosable
    focusPolicy: Qt.TabFocus
    Accessible.role: Accessible.RadioButton
    Accessible.name: caption
    Keys.onReturnPressed: clicked()

    background: Surface {
        color: card.chosen ? Theme.accentWash : card.choosable ? Theme.surface : Theme.background
        border.color: card.visualFocus ? Theme.text : card.chosen ? Theme.accent : card.choosable ? Theme.outline : Theme.line
        border.width: card.chosen || card.visualFocus ? 2 : 1
    }

    Column {
        id: words

        x: 12
        y: 12
        width: card.width - 24
        spacing: 6

        Row {
            spacing: 6

            Icon {
                visible: card.choosable || card.chosen
                text: card.chosen ? "check_circle" : "radio_button_unchecked"
                color: card.chosen ? Theme.accent : Theme.outline
                size: 18
            }

            BodyText {
                text: card.caption
                quiet: true
                font.pixelSize: Theme.smallText
                font.weight: Font.DemiBold
            }
        }

        BodyText {
            objectName: card.objectName + " value"
            width: parent.width
            text: card.value
            textFormat: Text.StyledText
            font.pixelSize: card.value.length < 60 ? Theme.largeText : 15
            wrapMode: Text.Wrap
            elide: Text.ElideNone
        }

        Prose {
            objectName: card.objectName + " author"
            width: parent.width
            text: card.author
            font.pixelSize: Theme.smallText
        }
    }
}
