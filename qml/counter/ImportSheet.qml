pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Closing it leaves an import running, so that the till can sell meanwhile.
Sheet {
    id: sheet

    required property ImportController importer

    width: 600
    title: qsTr("Import products")
    onDismissed: close()
    onAboutToHide: chooser.source = ""

    BodyText {
        Layout.fillWidth: true
        text: qsTr("Choose a CSV file with the columns sku, name and price. It may also have barcode, tax, category, cost, stock, unit and description. A product whose SKU you already have is updated.")
        quiet: true
        wrapMode: Text.Wrap
    }

    RowLayout {
        spacing: Theme.gap
        enabled: !sheet.importer.running

        Field {
            id: path

            objectName: "importPath"
            focus: true
            label: qsTr("File")
            onAccepted: sheet.importer.start(text)
        }

        ActionButton {
            objectName: "browse"
            Layout.alignment: Qt.AlignBottom
            glyph: "folder_open"
            text: qsTr("Browse")
            onClicked: chooser.setSource("ProductFileChooser.qml", { "importer": sheet.importer, "field": path })
        }
    }

    Rectangle {
        Layout.fillWidth: true
        implicitHeight: Theme.gap
        visible: sheet.importer.running
        radius: 4
        color: Theme.sunken
        Accessible.role: Accessible.ProgressBar

        Rectangle {
            width: parent.width * sheet.importer.percent / 100
            height: parent.height
            radius: 4
            color: Theme.accent
        }
    }

    BodyText {
        objectName: "importSummary"
        Layout.fillWidth: true
        visible: text !== ""
        text: sheet.importer.summary
        font.weight: Font.DemiBold
    }

    Banner {
        objectName: "importError"
        text: sheet.importer.error
    }

    ListView {
        id: remarks

        objectName: "importRemarks"
        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(count, 4) * 44
        visible: count > 0
        clip: true
        spacing: Theme.gap
        model: sheet.importer.remarks
        ScrollBar.vertical: SlimScrollBar {}

        delegate: BodyText {
            required property string modelData

            width: remarks.width - Theme.margin
            text: modelData
            color: Theme.caution
            font.pixelSize: 14
            wrapMode: Text.Wrap
        }
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            objectName: "startImport"
            Layout.fillWidth: true
            look: sheet.importer.running || done.visible ? ActionButton.Plain : ActionButton.Primary
            enabled: path.text !== ""
            text: sheet.importer.running ? qsTr("Stop") : qsTr("Import")
            onClicked: sheet.importer.running ? sheet.importer.cancel() : sheet.importer.start(path.text)
        }

        ActionButton {
            id: done

            Layout.fillWidth: true
            visible: sheet.importer.summary !== ""
            look: ActionButton.Primary
            text: qsTr("Done")
            onClicked: sheet.close()
        }
    }

    // Loaded only when wanted: it is slow to make.
    Loader {
        id: chooser

        visible: false
    }
}
