import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// How one balance stands, and what has changed it.
ColumnLayout {
    id: panel

    required property BalanceHistory history

    spacing: Theme.gap

    BodyText {
        objectName: "balanceFigure"
        Layout.fillWidth: true
        text: panel.history.figure
        font.pixelSize: Theme.titleText
        font.weight: Font.Bold
        fontSizeMode: Text.HorizontalFit
    }

    Prose {
        objectName: "balanceRemarks"
        text: panel.history.remarks
        font.pixelSize: 14
    }

    LineList {
        objectName: "balanceHistory"
        Layout.leftMargin: -Theme.margin
        Layout.rightMargin: -Theme.gap
        lines: panel.history.lines
        chooses: false
        emptyGlyph: "history"
        emptyTitle: qsTr("Nothing yet")
    }
}
