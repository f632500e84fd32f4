import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: page

    required property StockPapers papers
    required property Session session
    required property Exporter exporter

    signal takeInChosen

    side: [
        Heading {
            objectName: "paperTitle"
            text: page.papers.papers.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        LineList {
            objectName: "paperLine"
            Layout.leftMargin: -Theme.margin
            Layout.rightMargin: -Theme.margin
            lines: page.papers.lines
            chooses: false
        },
        ActionButton {
            objectName: "saveAttachment"
            Layout.fillWidth: true
            visible: page.papers.attachment !== ""
            glyph: "attach_file"
            text: page.papers.attachment
            textSize: 14
            onClicked: saving.open()
        },
        ActionButton {
            objectName: "labelArrivals"
            Layout.fillWidth: true
            visible: page.papers.hasArrivals
            glyph: "label"
            text: qsTr("Labels for what arrived")
            textSize: 14
            onClicked: labelling.open()
        },
        ExportButton {
            Layout.fillWidth: true
            session: page.session
            exporter: page.exporter
            list: "deliveries"
            text: qsTr("Export them all")
        },
        ActionButton {
            objectName: "takeIn"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: page.papers.isAwaited
            look: ActionButton.Primary
            text: qsTr("Take it in")
            onClicked: page.takeInChosen()
        }
    ]

    LineList {
        objectName: "paper"
        lines: page.papers.papers
        emptyGlyph: "local_shipping"
        emptyTitle: qsTr("None yet")
        emptyAdvice: qsTr("What this store receives and sends shows here, and so does what other stores send to it.")
    }

    SavingSheet {
        id: saving

        exporter: page.exporter
        title: qsTr("Delivery note")
        fileName: page.papers.attachment.replace(/\.[^.]*$/, "")
        extension: page.papers.attachment.split(".").pop()
        onSubmitted: path => page.papers.saveAttachment(path)
    }

    SavingSheet {
        id: labelling

        exporter: page.exporter
        title: qsTr("Labels for what arrived")
        fileName: qsTr("labels")
        extension: "pdf"
        onSubmitted: path => page.papers.writeLabels(path, copies.chosen === 0, paper.chosen === 1)

        Segments {
            id: copies

            labels: [qsTr("One for each piece"), qsTr("One for each product")]
            onPicked: index => chosen = index
        }

        Segments {
            id: paper

            labels: [qsTr("A4, 21 a sheet"), qsTr("Letter, 30 a sheet")]
            onPicked: index => chosen = index
        }
    }
}
