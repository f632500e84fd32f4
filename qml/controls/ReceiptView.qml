import QtQuick
import QtQuick.Controls.Basic
import Evertill

ListView {
    function turnPage(by: int): void {
        contentY += by * (height - Theme.touchSize);
        returnToBounds();
    }

    clip: true
    leftMargin: Theme.wideMargin
    rightMargin: Theme.wideMargin
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: SlimScrollBar {}

    delegate: ReceiptLine {
        width: ListView.view.width - 2 * Theme.wideMargin
    }
}
