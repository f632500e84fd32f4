import QtQuick
import Evertill
import Evertill.Views

// Changes the chosen balance by hand, or writes it off.
AmountSheet {
    id: sheet

    required property BalancesController balances
    readonly property bool isAccount: balances.page === BalancesController.Accounts
    property bool writesOff: false

    function begin(isWriteOff: bool): void {
        writesOff = isWriteOff;
        way.chosen = 0;
        reason.text = "";
        open();
    }

    title: (writesOff ? qsTr("Write off: %1") : qsTr("Adjust: %1")).arg(balances.history.name)
    amountLabel: balances.page === BalancesController.Points ? qsTr("Points") : writesOff ? qsTr("Amount, or nothing for all") : qsTr("Amount")
    action: !writesOff ? qsTr("Adjust") : amount === "" ? qsTr("Write off all of it") : qsTr("Write off %1").arg(amount)
    onOpened: focusAmount()
    onSubmitted: conclude(writesOff ? balances.writeOff(amount, reason.text) : balances.adjust(amount, way.chosen === 0, reason.text))

    Heading {
        text: sheet.balances.history.figure
    }

    Segments {
        id: way

        visible: !sheet.writesOff
        labels: sheet.isAccount ? [qsTr("They owe less"), qsTr("They owe more")] : [qsTr("Add"), qsTr("Take off")]
        onPicked: index => chosen = index
    }

    Field {
        id: reason

        objectName: "balanceReason"
        label: qsTr("Reason")
        onAccepted: sheet.focusAmount()
    }

    Prose {
        text: qsTr("No money changes hands. It goes into the audit trail under your name.")
    }
}
