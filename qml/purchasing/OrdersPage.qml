import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

TablePage {
    id: page

    required property OrdersController orders
    required property Exporter exporter
    readonly property string number: orders.number
    property bool confirmsClosing: false

    signal receiveChosen

    function save(): void {
        saving.open();
    }

    onVisibleChanged: orders.showing = visible
    onNumberChanged: confirmsClosing = false

    Prose {
        text: page.orders.orders.coverage
        font.pixelSize: 14
    }

    DataTable {
        objectName: "order"
        Layout.preferredHeight: 1
        table: page.orders.orders
        emptyGlyph: "assignment"
        emptyTitle: qsTr("No orders yet")
        emptyAdvice: qsTr("Place one under New order. The orders of all stores show here.")
    }

    ToolRow {
        visible: page.number !== ""

        Heading {
            objectName: "orderNumber"
            Layout.fillWidth: false
            text: page.number
        }

        BodyText {
            Layout.fillWidth: true
            text: page.orders.lines.coverage
            quiet: true
            font.pixelSize: 14
        }

        Tool {
            objectName: "closeOrder"
            visible: page.orders.isOpen
            text: qsTr("Close it")
            onClicked: page.confirmsClosing = !page.confirmsClosing
        }

        Tool {
            objectName: "saveOrder"
            glyph: "file_download"
            text: qsTr("Save")
            onClicked: page.save()
        }

        Tool {
            objectName: "receiveOrder"
            visible: page.orders.canReceive
            look: ActionButton.Primary
            text: qsTr("Receive")
            onClicked: page.receiveChosen()
        }
    }

    Banner {
        objectName: "confirmClosing"
        text: page.orders.problem || (page.confirmsClosing ? qsTr("What has not come is no longer expected. Tell the supplier yourself.") : "")
        action: page.orders.problem === "" ? qsTr("Close it") : ""
        onActed: {
            page.confirmsClosing = false;
            page.orders.closeChosen();
        }
    }

    DataTable {
        objectName: "ordered"
        Layout.preferredHeight: 1
        visible: page.number !== ""
        table: page.orders.lines
        chooses: false
    }

    FormatSheet {
        id: saving

        exporter: page.exporter
        title: qsTr("%1, to send to the supplier").arg(page.number)
        fileName: page.number
        formats: [qsTr("PDF"), qsTr("CSV")]
        extensions: ["pdf", "csv"]
        csvFormat: 1
        onSubmitted: path => page.orders.save(path, format === 0)
    }
}
