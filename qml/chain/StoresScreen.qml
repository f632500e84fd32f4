import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property StoresController stores
    required property Session session
    required property Exporter exporter
    readonly property Enquiry enquiry: stores.enquiry

    onVisibleChanged: {
        if (visible)
            enquiry.begin();
    }

    Tabs {
        id: tabs

        labels: [qsTr("Receipts"), qsTr("Shifts"), qsTr("Audit"), qsTr("Notices")]
        chosen: screen.stores.paper
        onPicked: index => screen.stores.paper = index
    }

    SplitPage {
        anchors.fill: parent
        anchors.topMargin: tabs.height + Theme.gap
        sideWidth: screen.width < 1200 ? 320 : 440

        side: [
            ReceiptView {
                objectName: "storeSlip"
                visible: screen.stores.details === ""
                model: screen.stores.slip
            },
            Scroller {
                visible: screen.stores.details !== ""

                BodyText {
                    objectName: "storeDetails"
                    Layout.fillWidth: true
                    text: screen.stores.details
                    wrapMode: Text.Wrap
                    lineHeight: 1.3
                }
            }
        ]

        ToolRow {
            ScopePickers {
                enquiry: screen.enquiry
                showsPeriod: screen.stores.paper !== StoresController.Notices
            }

            Gap {}

            ExportButton {
                enabled: papers.count > 0 && !screen.enquiry.busy
                session: screen.session
                exporter: screen.exporter
                list: "papers"
                rows: screen.stores.table
                fileName: screen.stores.table.fileName
            }
        }

        EnquiryStatus {
            enquiry: screen.enquiry
            table: screen.stores.table
        }

        DataTable {
            id: papers

            objectName: "storePaper"
            opacity: screen.enquiry.busy ? 0.4 : 1
            table: screen.stores.table
            emptyGlyph: "store"
            emptyTitle: screen.enquiry.busy || screen.enquiry.problem !== "" ? "" : qsTr("None")
            emptyAdvice: screen.stores.paper === StoresController.Notices ? qsTr("No store has a notice open.") : qsTr("Choose a longer time above.")
        }
    }
}
