import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

ListView {
    function turnPage(by: int): void {
        contentY += by * (height - Theme.touchSize);
        returnToBounds();
    }

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.leftMargin: -Theme.gap
    Layout.rightMargin: -Theme.gap
    clip: true
    leftMargin: Theme.margin
    rightMargin: Theme.margin
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: SlimScrollBar {}

    delegate: ReceiptLine {
        width: ListView.view.width - 2 * Theme.margin
    }
}
