import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: page

    required property StockController stock
    required property ProductEditor editor
    required property Session session
    required property Exporter exporter
    readonly property LineListModel low: stock.low

    signal editChosen

    side: [
        Heading {
            visible: text !== ""
            text: page.low.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            text: qsTr("A counted product is listed once this store's stock is down to its reorder level, or to none if it has no such level.")
            font.pixelSize: 14
        },
        Item {
            Layout.fillHeight: true
        },
        ExportButton {
            Layout.fillWidth: true
            session: page.session
            exporter: page.exporter
            list: "low-stock"
            text: qsTr("Export this list")
        },
        ExportButton {
            Layout.fillWidth: true
            session: page.session
            exporter: page.exporter
            list: "movements"
            text: qsTr("Export all stock movements")
        },
        ActionButton {
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: page.low.chosenKey !== ""
            look: ActionButton.Primary
            glyph: "edit"
            text: qsTr("Edit")
            onClicked: {
                page.editor.load(page.low.chosenKey);
                page.editChosen();
            }
        }
    ]

    LineList {
        objectName: "low"
        lines: page.low
        emptyGlyph: "task_alt"
        emptyTitle: qsTr("Nothing is running low")
        emptyAdvice: qsTr("Give a product a reorder level to be told in good time.")
    }
}
