import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

AbstractButton {
    id: toggle

    Layout.fillWidth: true
    implicitHeight: Theme.touchSize
    checkable: true
    focusPolicy: Qt.TabFocus
    Accessible.name: text
    Accessible.role: Accessible.CheckBox

    contentItem: RowLayout {
        spacing: Theme.gap

        Icon {
            text: toggle.checked ? "check_box" : "check_box_outline_blank"
            color: toggle.checked ? Theme.accent : Theme.outline
            size: 28
        }

        BodyText {
            Layout.fillWidth: true
            text: toggle.text
            wrapMode: Text.Wrap
        }
    }

    background: FocusRing {
        visible: toggle.visualFocus
    }
}
