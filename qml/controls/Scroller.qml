import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A column that scrolls when it is too tall, and keeps whatever has the keyboard in view.
Flickable {
    id: scroller

    default property alias content: column.data
    property alias spacing: column.spacing
    readonly property Item focused: Window.activeFocusItem

    function revealFocus(): void {
        let item = focused;
        while (item && item !== column)
            item = item.parent;
        if (item)
            reveal(focused);
    }

    function reveal(item: Item): void {
        if (interactive && !moving) {
            const top = item.mapToItem(column, 0, 0).y;
            // With the label above a field.
            contentY = Math.min(Math.max(0, top - Theme.wideMargin), Math.max(contentY, top + item.height - height));
        }
    }

    Layout.fillWidth: true
    Layout.fillHeight: true
    // The bar lies in the margin.
    Layout.rightMargin: -12
    contentHeight: column.implicitHeight
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    interactive: contentHeight > height
    ScrollBar.vertical: SlimScrollBar {}
    onFocusedChanged: afterLayout.start()
    onContentHeightChanged: afterLayout.start()
    onHeightChanged: afterLayout.start()

    Timer {
        id: afterLayout

        interval: 0
        onTriggered: scroller.revealFocus()
    }

    ColumnLayout {
        id: column

        width: scroller.width - 12
        spacing: Theme.gap
    }
}
