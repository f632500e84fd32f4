pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What an import will do, and afterwards what it did.
SplitPage {
    id: page

    required property ImportController importer
    required property Session session
    required property Exporter exporter
    readonly property bool isPreview: importer.stage === ImportController.Previewing
    readonly property bool isImported: importer.stage === ImportController.Imported

    signal sellChosen

    onVisibleChanged: tabs.chosen = importer.toImport === 0 && importer.work.problem !== "" ? 1 : 0

    side: [
        Scroller {
            Heading {
                text: page.importer.fileName
            }

            Prose {
                objectName: "importFormat"
                text: page.importer.format
            }

            Picker {
                objectName: "importSheet"
                visible: choices.length > 1 && page.isPreview
                choices: page.importer.sheets
                chosen: page.importer.sheet
                text: qsTr("Sheet: %1").arg(choices[chosen])
                onPicked: index => page.importer.sheet = index
            }

            Picker {
                objectName: "importLocation"
                visible: choices.length > 1 && page.isPreview
                choices: page.importer.locations
                chosen: page.importer.location
                text: qsTr("Location: %1").arg(choices[chosen])
                onPicked: index => page.importer.location = index
            }

            Toggle {
                objectName: "hasHeader"
                visible: page.importer.doubtsHeader && page.isPreview
                checkable: false
                checked: page.importer.hasHeader
                text: qsTr("The file has a header row")
                onClicked: page.importer.hasHeader = !checked
            }

            Prose {
                objectName: "importNotes"
                text: page.importer.notes
                font.pixelSize: 14
            }
        },
        BodyText {
            objectName: "importSummary"
            Layout.fillWidth: true
            visible: page.importer.summary !== ""
            text: (page.isImported ? qsTr("Imported: %1") : "%1").arg(page.importer.summary)
            font.weight: Font.DemiBold
            wrapMode: Text.Wrap
        },
        WorkStatus {
            work: page.importer.work
        },
        ActionButton {
            objectName: "anotherFile"
            Layout.fillWidth: true
            visible: !page.importer.work.running
            text: qsTr("Choose another file")
            onClicked: page.importer.startOver()
        },
        ActionButton {
            objectName: page.isImported ? "startSelling" : "startImport"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            focus: true
            look: ActionButton.Primary
            enabled: page.isImported || (page.isPreview && page.importer.toImport > 0 && !page.importer.work.running)
            text: page.isImported ? qsTr("Go to the till") : page.isPreview ? qsTr("Import") : qsTr("Importing…")
            onClicked: page.isImported ? page.sellChosen() : page.importer.taxQuestion !== "" ? taxSheet.open() : page.importer.start()
        }
    ]

    messages: [
        Banner {
            objectName: "renaming"
            text: !page.isPreview ? "" : page.importer.keepsBoth ? qsTr("A row whose SKU is that of another product comes in as a new one.") : page.importer.renamingWarning
            good: page.importer.keepsBoth
            action: good ? qsTr("Rename instead") : qsTr("Keep both")
            onActed: page.importer.keepsBoth = !good
        },
        Banner {
            objectName: "taxQuestion"
            text: !page.isPreview ? "" : good ? page.importer.taxAnswer : page.importer.taxQuestion
            good: page.importer.taxAnswer !== ""
            action: qsTr("Choose a tax")
            onActed: taxSheet.open()
        }
    ]

    ImportTaxSheet {
        id: taxSheet

        importer: page.importer
    }

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Segments {
            id: tabs

            labels: [qsTr("Rows"), qsTr("Columns"), qsTr("Problems: %1").arg(page.importer.problemCount)]
            onPicked: index => chosen = index
        }

        ExportButton {
            enabled: page.importer.problemCount > 0
            session: page.session
            exporter: page.exporter
            list: "import-problems"
            rows: page.importer.problems
            label: qsTr("Export the problems")
            onPressed: tabs.chosen = 2
        }
    }

    Picker {
        objectName: "rowFilter"
        visible: tabs.chosen === 0 && choices.length > 0
        choices: page.importer.rowFilters
        chosen: page.importer.rowFilter
        onPicked: index => page.importer.rowFilter = index
    }

    LineList {
        objectName: "importRow"
        visible: tabs.chosen === 0
        lines: page.importer.rows
        chooses: false
        emptyGlyph: "done_all"
        emptyTitle: qsTr("Nothing to change")
        emptyAdvice: qsTr("Either the shop has all of this already, or the columns need correcting.")
    }

    LineList {
        visible: tabs.chosen === 1
        lines: page.importer.columns

        delegate: RecordRow {
            id: column

            required property int index
            required property string title
            required property string detail
            required property string amount

            rightPadding: 232
            text: title
            detailText: detail
            onClicked: field.clicked()

            Picker {
                id: field

                objectName: "column " + column.title
                x: column.width - width - 12
                y: 4
                width: 208
                focusPolicy: Qt.NoFocus
                enabled: page.isPreview
                choices: page.importer.fields
                chosen: Array.from(choices).indexOf(column.amount)
                ink: chosen === 0 ? Theme.quietText : Theme.accent
                onPicked: index => page.importer.setField(column.index, index)
            }
        }
    }

    LineList {
        id: problemList

        objectName: "importProblems"
        visible: tabs.chosen === 2
        spacing: 12
        lines: page.importer.problems
        emptyGlyph: "task_alt"
        emptyTitle: qsTr("No problems")
        emptyAdvice: qsTr("Every row can be read.")

        delegate: BodyText {
            required property string title
            required property string detail

            width: problemList.width - Theme.margin
            text: title + ": " + detail
            font.pixelSize: 14
            wrapMode: Text.Wrap
        }
    }
}
