pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property ReportController reports
    required property Session session
    required property Exporter exporter
    readonly property ReportController report: reports
    required property bool offersBalances
    readonly property list<string> kinds: [qsTr("By day"), qsTr("By hour"), qsTr("By product"), qsTr("By category"), qsTr("By tax"), qsTr("By tender"), qsTr("By cashier"), qsTr("By offer"), qsTr("Stock value"),
                                           qsTr("Owed and owing"), qsTr("Who owes what"), qsTr("Gift cards")]
    readonly property int stockKind: 8
    readonly property bool isOfStock: report.kind === stockKind
    readonly property bool isOfBalances: report.kind > stockKind

    onVisibleChanged: {
        if (visible)
            report.begin();
    }

    Surface {
        anchors.fill: parent
        anchors.margins: Theme.margin

        ColumnLayout {
            anchors.fill: parent
            anchors.margins: Theme.margin
            spacing: Theme.gap

            RowLayout {
                Layout.fillHeight: false
                spacing: Theme.gap

                Picker {
                    objectName: "reportKind"
                    focus: true
                    choices: screen.offersBalances ? screen.kinds : Array.from(screen.kinds).slice(0, screen.stockKind + 1)
                    chosen: screen.report.kind
                    onPicked: index => screen.report.kind = index
                }

                Picker {
                    objectName: "reportPeriod"
                    enabled: !screen.isOfStock
                    choices: screen.report.periods
                    chosen: screen.report.period
                    onPicked: index => screen.report.period = index
                }

                Picker {
                    objectName: "reportSource"
                    visible: choices.length > 1 && !screen.isOfBalances
                    choices: screen.report.sources
                    chosen: screen.report.source
                    onPicked: index => screen.report.source = index
                }

                ExportButton {
                    enabled: rows.count > 0 && !screen.report.busy
                    session: screen.session
                    exporter: screen.exporter
                    list: "report"
                    fileName: screen.report.title
                    text: qsTr("Export")
                }
            }

            RowLayout {
                Layout.fillHeight: false
                visible: screen.report.period === screen.report.periods.length - 1 && !screen.isOfStock
                spacing: Theme.gap

                Field {
                    id: firstDay

                    visible: !screen.isOfBalances
                    label: qsTr("From")
                    text: screen.report.from
                    onAccepted: show.clicked()
                }

                Field {
                    id: lastDay

                    label: qsTr("To")
                    text: screen.report.to
                    onAccepted: show.clicked()
                }

                ActionButton {
                    id: show

                    Layout.alignment: Qt.AlignBottom
                    text: qsTr("Show")
                    onClicked: {
                        screen.report.from = firstDay.text;
                        screen.report.to = lastDay.text;
                    }
                }
            }

            Banner {
                objectName: "reportProblem"
                text: screen.report.problem
            }

            Prose {
                objectName: "coverage"
                text: screen.report.busy ? qsTr("Working it out…") : screen.report.coverage || screen.report.title
                font.pixelSize: 14
            }

            BarChart {
                Layout.fillWidth: true
                Layout.preferredHeight: Math.round(screen.height * 0.27)
                visible: rows.count > 0 && bars.length > 0
                opacity: rows.opacity
                bars: screen.report.bars
            }

            ReportRow {
                Layout.fillWidth: true
                Layout.rightMargin: 12
                visible: rows.count > 0
                cells: screen.report.headings
                isHeading: true
                weight: Font.Medium
            }

            RecordList {
                id: rows

                objectName: "reportRows"
                Layout.fillWidth: true
                Layout.fillHeight: true
                opacity: screen.report.busy ? 0.4 : 1
                model: screen.report

                delegate: ReportRow {
                    width: rows.width - 12

                    Rectangle {
                        width: parent.width
                        height: 1
                        color: parent.activeFocus ? Theme.text : Theme.line
                    }
                }

                EmptyState {
                    objectName: "noFigures"
                    parent: rows
                    visible: rows.count === 0 && !screen.report.busy && screen.report.problem === ""
                    glyph: "bar_chart"
                    title: screen.isOfStock ? qsTr("No stock") : screen.isOfBalances ? qsTr("Nothing on that day") : qsTr("No sales in these days")
                    advice: screen.isOfStock ? qsTr("Receive or count some under Stock.") : screen.isOfBalances ? "" : qsTr("Choose a longer time above.")
                }
            }

            ReportRow {
                objectName: "reportTotals"
                Layout.fillWidth: true
                Layout.rightMargin: 12
                visible: rows.count > 0
                cells: screen.report.totals
                weight: Font.Bold
            }
        }
    }
}
