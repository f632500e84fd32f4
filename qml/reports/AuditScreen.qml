pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property AuditListModel audit
    required property Session session
    required property Exporter exporter
    readonly property var item: audit.chosen
    readonly property var periods: [0, 1, 7, 30]

    signal receiptChosen(string number)
    // Something else is now under the finger.
    signal rearranged

    function mark(): void {
        if (item.headline !== "") {
            audit.markChosen();
            rearranged();
        }
    }

    onVisibleChanged: {
        audit.showing = visible;
        if (visible)
            list.forceActiveFocus();
    }

    messages: Banner {
        text: screen.audit.problem
    }

    side: [
        Heading {
            objectName: "auditHeadline"
            text: screen.item.headline
            wrapMode: Text.Wrap
        },
        Scroller {
            BodyText {
                objectName: "auditDetails"
                Layout.fillWidth: true
                text: screen.item.details
                wrapMode: Text.Wrap
                lineHeight: 1.3
            }
        },
        ActionButton {
            objectName: "auditReceipt"
            Layout.fillWidth: true
            visible: screen.item.receipt !== ""
            glyph: "receipt_long"
            text: qsTr("See the receipt")
            onClicked: screen.receiptChosen(screen.item.receipt)
        },
        ActionButton {
            objectName: "markReviewed"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: screen.item.headline !== "" && screen.session.isManager
            enabled: !screen.item.isReviewed
            look: ActionButton.Primary
            glyph: "done"
            text: enabled ? qsTr("Mark as reviewed") : qsTr("Reviewed")
            onClicked: screen.mark()
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        Layout.minimumHeight: Theme.touchSize
        spacing: Theme.gap

        Toggle {
            objectName: "showReviewed"
            text: qsTr("Reviewed too")
            onToggled: screen.audit.includesReviewed = checked
        }

        ActionButton {
            objectName: "markListed"
            visible: screen.session.isManager
            enabled: screen.audit.unreviewed > 1
            glyph: "done_all"
            text: enabled ? qsTr("Mark these %1").arg(screen.audit.unreviewed) : qsTr("Mark these")
            textSize: 14
            onClicked: {
                screen.audit.markListed();
                screen.rearranged();
            }
        }

        ExportButton {
            session: screen.session
            exporter: screen.exporter
            list: "audit"
        }
    }

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Picker {
            objectName: "auditKind"
            Layout.preferredWidth: Theme.controlWidth
            Layout.maximumWidth: Theme.controlWidth
            choices: [qsTr("All kinds"), qsTr("Long offline"), qsTr("Overrides"), qsTr("Voids"), qsTr("Refunds"), qsTr("No-sales"), qsTr("Failed sign-ins"), qsTr("Paid in and out")]
            chosen: screen.audit.kind
            onPicked: index => screen.audit.kind = index
        }

        Picker {
            objectName: "auditPerson"
            Layout.preferredWidth: Theme.controlWidth
            Layout.maximumWidth: Theme.controlWidth
            choices: screen.audit.people
            chosen: screen.audit.person
            onPicked: index => screen.audit.person = index
        }

        Picker {
            objectName: "auditPeriod"
            Layout.preferredWidth: Theme.controlWidth
            Layout.maximumWidth: Theme.controlWidth
            choices: [qsTr("Any day"), qsTr("Today"), qsTr("Last 7 days"), qsTr("Last 30 days")]
            chosen: screen.periods.indexOf(screen.audit.days)
            onPicked: index => screen.audit.days = screen.periods[index]
        }

        Item {
            Layout.fillWidth: true
        }
    }

    ChoosingList {
        id: list

        objectName: "auditList"
        model: screen.audit
        chosenRow: screen.audit.chosenRow
        onPicked: row => screen.audit.choose(row)
        Keys.onSpacePressed: screen.mark()

        delegate: RecordRow {
            required property int index
            required property string headline
            required property string detail
            required property string amount

            objectName: "audit " + index
            text: headline
            detailText: detail
            figure: amount
            chosen: index === list.chosenRow
            onClicked: list.pick(index)
        }

        EmptyState {
            objectName: "nothingToAudit"
            parent: list
            visible: list.count === 0
            glyph: "task_alt"
            title: qsTr("Nothing to look over")
            advice: qsTr("Refunds, overrides, voids, no-sales, failed sign-ins and sales made long offline show here. The filters above may be hiding some.")
        }
    }
}
