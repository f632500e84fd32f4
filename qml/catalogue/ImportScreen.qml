pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Leaving it leaves an import running, so that the till can sell meanwhile.
FocusScope {
    id: screen

    required property ImportController importer
    required property Session session
    required property Exporter exporter
    readonly property bool isChoosing: importer.stage === ImportController.Choosing

    signal sellChosen

    onIsChoosingChanged: {
        if (isChoosing)
            path.begin();
        else
            preview.forceActiveFocus();
    }
    onActiveFocusChanged: {
        if (activeFocus && isChoosing)
            path.begin();
    }

    Surface {
        anchors.fill: parent
        anchors.margins: Theme.margin
        visible: screen.isChoosing

        ColumnLayout {
            anchors.centerIn: parent
            width: 600
            spacing: Theme.margin

            Heading {
                text: qsTr("Import")
                font.pixelSize: Theme.titleText
            }

            Segments {
                labels: [qsTr("Products"), qsTr("Customers"), qsTr("Gift cards")]
                chosen: screen.importer.kind
                onPicked: index => screen.importer.kind = index
            }

            Prose {
                text: qsTr("Take the export of another till or web shop as it is, such as Shopify, WooCommerce, Square, Clover, Wix or Odoo, or a spreadsheet of your own. You see what will happen before anything is saved.")
            }

            Prose {
                text: screen.importer.kind === ImportController.GiftCards ? qsTr("It needs each card's whole code and its balance, and may have its last day.")
                    : screen.importer.kind === ImportController.Customers ? qsTr("It may also say what each customer owes, their store credit and their points. Those come in once.") : ""
            }

            PathField {
                id: path

                label: qsTr("File")
                filter: qsTr("Spreadsheets (%1)").arg("*.csv *.xlsx *.xls *.ods *.xlsm *.fods *.tsv *.txt *.xml *.htm *.html *.CSV *.XLSX *.XLS *.TXT")
                onAccepted: screen.importer.preview(text)
            }

            WorkStatus {
                work: screen.importer.work
            }

            ActionButton {
                objectName: "previewImport"
                Layout.fillWidth: true
                Layout.preferredHeight: 56
                look: ActionButton.Primary
                enabled: path.text !== "" && !screen.importer.work.running
                text: qsTr("Preview")
                onClicked: screen.importer.preview(path.text)
            }
        }
    }

    ImportPreview {
        id: preview

        anchors.fill: parent
        visible: !screen.isChoosing
        importer: screen.importer
        session: screen.session
        exporter: screen.exporter
        onSellChosen: screen.sellChosen()
    }
}
