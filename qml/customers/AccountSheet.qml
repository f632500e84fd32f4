import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The history of a customer's account and points.
CounterSheet {
    id: sheet

    required property BalanceHistory history
    required property BalancesInUse inUse
    required property Session session
    required property Exporter exporter
    property string customerId

    function begin(id: string): void {
        customerId = id;
        choose(inUse.accounts ? 0 : 1);
        open();
    }

    function choose(index: int): void {
        kinds.chosen = index;
        history.showCustomer(customerId, index === 1);
    }

    width: 600
    isForm: false
    title: history.name

    Segments {
        id: kinds

        visible: sheet.inUse.accounts && sheet.inUse.points
        labels: [qsTr("Account"), qsTr("Points")]
        onPicked: index => sheet.choose(index)
    }

    HistoryPanel {
        Layout.preferredHeight: 400
        history: sheet.history
    }

    ActionButton {
        objectName: "statement"
        Layout.fillWidth: true
        visible: sheet.session.mayReadBooks
        glyph: "picture_as_pdf"
        text: qsTr("Statement")
        onClicked: {
            sheet.close();
            sheet.session.withPassword(() => statement.open());
        }

        StatementSheet {
            id: statement

            history: sheet.history
            exporter: sheet.exporter
        }
    }
}
