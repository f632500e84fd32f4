import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

TablePage {
    id: screen

    required property ReportController reports
    required property Session session
    required property Exporter exporter
    required property bool offersBalances
    required property bool offersStores
    // As reportKinds().
    readonly property list<string> kinds: [qsTr("By day"), qsTr("By hour"), qsTr("By product"), qsTr("By category"), qsTr("By tax"), qsTr("By tender"),
                                           qsTr("By cashier"), qsTr("By offer"), qsTr("By store"), qsTr("By supplier"), qsTr("By customer"),
                                           qsTr("Stock value"), qsTr("Owed and owing"), qsTr("Who owes what"), qsTr("Gift cards")]
    readonly property int storeKind: 8
    readonly property int stockKind: 11
    readonly property list<int> offeredKinds: Array.from(kinds).map((name, kind) => kind).filter(kind => kind === storeKind ? offersStores : kind <= stockKind || offersBalances)
    readonly property bool isOfStock: reports.kind === stockKind
    readonly property bool isOfBalances: reports.kind > stockKind
    readonly property Enquiry enquiry: reports.enquiry

    onVisibleChanged: {
        if (visible)
            enquiry.begin();
    }

    ToolRow {
        ToolPicker {
            objectName: "reportKind"
            focus: true
            choices: Array.from(screen.offeredKinds).map(kind => screen.kinds[kind])
            chosen: Array.from(screen.offeredKinds).indexOf(screen.reports.kind)
            onPicked: index => screen.reports.kind = screen.offeredKinds[index]
        }

        ScopePickers {
            enquiry: screen.enquiry
            showsSource: !screen.isOfBalances
        }

        Gap {}

        ExportButton {
            enabled: figures.count > 0 && !screen.enquiry.busy
            session: screen.session
            exporter: screen.exporter
            list: "report"
            rows: screen.reports.table
            fileName: screen.reports.table.fileName
            text: qsTr("Export")
        }
    }

    EnquiryStatus {
        enquiry: screen.enquiry
        table: screen.reports.table
        isOfOneDay: screen.isOfStock || screen.isOfBalances
    }

    BarChart {
        Layout.fillWidth: true
        Layout.preferredHeight: Math.round(screen.height * 0.22)
        visible: figures.count > 0 && bars.length > 0
        opacity: figures.opacity
        bars: screen.reports.bars
    }

    DataTable {
        id: figures

        objectName: "reportRows"
        opacity: screen.enquiry.busy ? 0.4 : 1
        table: screen.reports.table
        chooses: false
        emptyName: "noFigures"
        emptyGlyph: "bar_chart"
        emptyTitle: screen.enquiry.busy || screen.enquiry.problem !== "" ? ""
                  : screen.isOfStock ? qsTr("No stock") : screen.isOfBalances ? qsTr("Nothing on that day") : qsTr("No sales in these days")
        emptyAdvice: screen.isOfStock ? qsTr("Receive or count some under Stock.") : screen.isOfBalances ? "" : qsTr("Choose a longer time above.")
    }
}
