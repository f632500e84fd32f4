import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: page

    required property StockController stock
    required property Session session
    required property Exporter exporter
    readonly property var paper: stock.paper

    signal takeInChosen

    side: [
        Heading {
            objectName: "paperTitle"
            text: page.stock.papers.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        LineList {
            objectName: "paperLine"
            Layout.leftMargin: -Theme.margin
            Layout.rightMargin: -Theme.margin
            lines: page.stock.paperLines
            chooses: false
        },
        ActionButton {
            objectName: "saveAttachment"
            Layout.fillWidth: true
            visible: page.paper.attachment !== ""
            glyph: "attach_file"
            text: page.paper.attachment
            textSize: 14
            onClicked: saving.open()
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
            visible: page.paper.isAwaited
            look: ActionButton.Primary
            text: qsTr("Take it in")
            onClicked: page.takeInChosen()
        }
    ]

    LineList {
        objectName: "paper"
        lines: page.stock.papers
        emptyGlyph: "local_shipping"
        emptyTitle: qsTr("None yet")
        emptyAdvice: qsTr("What this store receives and sends shows here, and so does what other stores send to it.")
    }

    SavingSheet {
        id: saving

        exporter: page.exporter
        title: qsTr("Delivery note")
        fileName: page.paper.attachment.replace(/\.[^.]*$/, "")
        extension: page.paper.attachment.split(".").pop()
        onSubmitted: path => page.stock.saveAttachment(path)
    }
}
