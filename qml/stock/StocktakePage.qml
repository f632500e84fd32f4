import QtQuick
import Evertill
import Evertill.Views

TablePage {
    id: page

    required property StocktakeController stocktake
    required property Exporter exporter
    readonly property bool isOpen: stocktake.showsOpenOne
    readonly property bool hasAny: stocktake.stocktakes.length > 0
    property bool confirmsAbandoning: false

    signal countChosen

    onVisibleChanged: {
        confirmsAbandoning = false;
        stocktake.showing = visible;
    }

    ToolRow {
        ToolPicker {
            objectName: "whichStocktake"
            visible: page.hasAny && !page.stocktake.isUnderWay
            choices: page.stocktake.stocktakes
            chosen: page.stocktake.chosen
            onPicked: index => page.stocktake.chosen = index
        }

        ToolPicker {
            objectName: "stocktakePart"
            visible: page.isOpen
            choices: [qsTr("All products"), qsTr("Not counted", "in a stocktake"), qsTr("Differences")]
            chosen: page.stocktake.part
            onPicked: index => page.stocktake.part = index
        }

        CompactButton {
            objectName: "saveStocktake"
            visible: page.hasAny
            enabled: !page.stocktake.busy
            glyph: "file_download"
            label: qsTr("Export")
            onClicked: saving.open()
        }

        Gap {}

        ToolPicker {
            id: category

            objectName: "stocktakeCategory"
            visible: !page.stocktake.isUnderWay && choices.length > 1
            choices: page.stocktake.categories
            onPicked: index => chosen = index
        }

        Tool {
            objectName: "startStocktake"
            visible: !page.stocktake.isUnderWay
            look: ActionButton.Primary
            text: qsTr("Start a stocktake")
            onClicked: page.stocktake.start(category.chosen)
        }

        Tool {
            objectName: "abandonStocktake"
            visible: page.stocktake.isUnderWay
            text: qsTr("Abandon")
            onClicked: page.confirmsAbandoning = !page.confirmsAbandoning
        }

        Tool {
            objectName: "countForStocktake"
            visible: page.stocktake.isUnderWay
            glyph: "qr_code_scanner"
            text: qsTr("Count here")
            onClicked: page.countChosen()
        }

        Tool {
            objectName: "finishStocktake"
            visible: page.stocktake.isUnderWay
            look: ActionButton.Primary
            text: qsTr("Finish")
            onClicked: {
                if (lines.commit())
                    finishing.open();
            }
        }
    }

    Prose {
        objectName: "coverage"
        text: page.hasAny ? page.stocktake.table.coverage : ""
        font.pixelSize: 14
    }

    Banner {
        objectName: "stocktakeProblem"
        text: page.stocktake.table.problem || page.stocktake.problem
    }

    Banner {
        objectName: "confirmAbandoning"
        text: page.confirmsAbandoning ? qsTr("All that has been counted is dropped, and no stock changes.") : ""
        action: qsTr("Abandon")
        onActed: {
            page.confirmsAbandoning = false;
            page.stocktake.abandon();
        }
    }

    DataTable {
        id: lines

        objectName: "counted"
        table: page.stocktake.table
        editsAtOnce: true
        chooses: false
        emptyGlyph: "checklist"
        emptyTitle: page.stocktake.busy ? "" : page.hasAny ? qsTr("Nothing to list") : qsTr("No stocktake yet")
        emptyAdvice: page.hasAny ? "" : qsTr("Start one, and then scan under Count on any of this store's tills. Their lists add up, and the shop can go on selling.")
    }

    JobSheet {
        id: finishing

        title: qsTr("Finish the stocktake")
        action: qsTr("Set the stock")
        work: page.exporter.work
        neutral: true
        onAboutToShow: uncounted.chosen = 0
        onStarted: page.stocktake.finish(uncounted.chosen === 1)

        Prose {
            text: qsTr("First save the list on every till that has counted, and let those tills sync. A list that arrives later is left out.")
        }

        BodyText {
            objectName: "uncounted"
            visible: page.stocktake.uncounted > 0
            text: (page.stocktake.uncounted === 1 ? qsTr("Nobody has counted 1 product") : qsTr("Nobody has counted %L1 products").arg(page.stocktake.uncounted))
            font.weight: Font.DemiBold
        }

        Segments {
            id: uncounted

            visible: page.stocktake.uncounted > 0
            labels: [qsTr("Leave their stock"), qsTr("Set them to none")]
            onPicked: index => chosen = index
        }
    }

    FormatSheet {
        id: saving

        exporter: page.exporter
        title: qsTr("Stocktake")
        fileName: page.stocktake.table.fileName
        formats: [qsTr("PDF"), qsTr("Excel workbook"), qsTr("CSV")]
        extensions: ["pdf", "xlsx", "csv"]
        csvFormat: 2
        onSubmitted: path => page.stocktake.save(path, format === 0)
    }
}
