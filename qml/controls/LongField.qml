import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A few lines of text under their label. Tab leaves it.
ColumnLayout {
    id: field

    property string label
    property alias text: input.text
    property int lines: 3

    signal edited
    // Return, where there is one line.
    signal accepted

    function begin(): void {
        input.forceActiveFocus();
    }

    function enter(event: KeyEvent): void {
        event.accepted = lines === 1;
        if (event.accepted)
            accepted();
    }

    Layout.fillHeight: false
    spacing: 4

    Prose {
        text: field.label
        font.pixelSize: Theme.smallText
        font.weight: Font.Medium
    }

    ScrollView {
        Layout.fillWidth: true
        Layout.preferredHeight: 26 + field.lines * 22
        contentWidth: availableWidth
        background: Surface {
            radius: Theme.gap
            border.color: input.activeFocus ? Theme.accent : Theme.outline
            border.width: input.activeFocus ? 2 : 1
        }

        TextArea {
            id: input

            padding: 12
            leftPadding: Theme.margin
            color: Theme.text
            selectionColor: Theme.accent
            selectedTextColor: Theme.textOnAccent
            font.pixelSize: Theme.bodyText
            textFormat: TextEdit.PlainText
            wrapMode: TextEdit.Wrap
            Accessible.name: field.label
            Keys.onTabPressed: nextItemInFocusChain(true).forceActiveFocus(Qt.TabFocusReason)
            Keys.onBacktabPressed: nextItemInFocusChain(false).forceActiveFocus(Qt.BacktabFocusReason)
            Keys.onReturnPressed: event => field.enter(event)
            Keys.onEnterPressed: event => field.enter(event)
            onTextChanged: {
                if (activeFocus)
                    field.edited();
            }
        }
    }
}
