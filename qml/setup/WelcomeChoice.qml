import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

AbstractButton {
    id: choice

    property string glyph
    property string detail

    Layout.fillWidth: true
    implicitHeight: 88
    padding: Theme.margin
    focusPolicy: Qt.TabFocus
    Accessible.name: text
    Accessible.description: detail
    Keys.onReturnPressed: clicked()

    contentItem: RowLayout {
        spacing: Theme.margin

        Icon {
            text: choice.glyph
            color: Theme.accent
            size: 32
        }

        ColumnLayout {
            spacing: 2

            BodyText {
                Layout.fillWidth: true
                text: choice.text
                font.pixelSize: 18
                font.weight: Font.DemiBold
            }

            BodyText {
                Layout.fillWidth: true
                text: choice.detail
                quiet: true
                font.pixelSize: 14
                wrapMode: Text.Wrap
            }
        }

        Icon {
            text: "chevron_right"
        }
    }

    background: Surface {
        color: choice.down ? Theme.pressed : Theme.background

        FocusRing {
            visible: choice.visualFocus
        }
    }
}
