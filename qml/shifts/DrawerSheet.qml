import QtQuick
import Evertill
import Evertill.Views

// Asks how much cash is in the drawer, or is going in or out.
AmountSheet {
    id: sheet

    enum Task { Open, PaidIn, PaidOut, Close, Correct }

    required property ShiftListModel shifts
    required property PrintController printing
    required property int parkedCount
    property int task: DrawerSheet.Open
    readonly property bool movesCash: task === DrawerSheet.PaidIn || task === DrawerSheet.PaidOut
    readonly property bool takesReason: movesCash || task === DrawerSheet.Correct

    function begin(chosen: int): void {
        task = chosen;
        reason.text = "";
        shifts.cash.restart();
        if (task === DrawerSheet.Close)
            shifts.hideReport();
        open();
    }

    function takeCount(typedTotal: string): void {
        amount = typedTotal;
        focusAmount();
    }

    title: [qsTr("Open a shift"), qsTr("Cash paid in"), qsTr("Cash paid out"), qsTr("Close the shift"), qsTr("Correct the count")][task]
    amountLabel: [qsTr("Float"), qsTr("Amount"), qsTr("Amount"), qsTr("Counted"), qsTr("Counted")][task]
    action: [qsTr("Open the shift"), qsTr("Pay in"), qsTr("Pay out"), qsTr("Close the shift"), qsTr("Correct the count")][task]
    onOpened: focusAmount()
    onSubmitted: {
        if (takesReason && amount !== "" && reason.text === "")
            reason.forceActiveFocus();
        conclude(movesCash ? shifts.moveCash(task === DrawerSheet.PaidIn, amount, reason.text)
               : task === DrawerSheet.Open ? shifts.open(amount)
               : task === DrawerSheet.Correct ? shifts.correct(amount, reason.text) : shifts.close(amount));
        // Or a second Enter would confirm a count that has just been doubted.
        if (task === DrawerSheet.Close && problem !== "")
            amount = "";
    }

    Prose {
        text: sheet.movesCash ? ""
            : sheet.task === DrawerSheet.Open ? qsTr("Count the cash that the drawer starts with.")
            : sheet.task === DrawerSheet.Correct ? qsTr("Type what the drawer really held. The Z report keeps the first count too.")
            : qsTr("Count all the cash in the drawer, the float included. You see what was expected afterwards, and only a manager can correct the count.")
    }

    Prose {
        objectName: "parkedAtClose"
        text: sheet.task === DrawerSheet.Close && sheet.parkedCount > 0 ? (sheet.parkedCount === 1 ? qsTr("1 basket is still parked on this till. It stays for the next shift.") : qsTr("%L1 baskets are still parked on this till. They stay for the next shift.").arg(sheet.parkedCount)) : ""
        color: Theme.caution
    }

    ActionButton {
        objectName: "countPieces"
        visible: !sheet.movesCash
        glyph: "calculate"
        text: qsTr("Count notes and coins")
        onClicked: {
            if (!counting.item)
                counting.setSource("CountSheet.qml", { "cash": sheet.shifts.cash, "decimalPoint": sheet.decimalPoint });
            (counting.item as CountSheet).open();
        }

        // Made when first wanted.
        Loader {
            id: counting

            onLoaded: (item as CountSheet).counted.connect(sheet.takeCount)
        }
    }

    ActionButton {
        objectName: "openToCount"
        visible: !sheet.takesReason && sheet.printing.hasDrawer
        glyph: "inbox"
        text: qsTr("Open the drawer")
        onClicked: sheet.shifts.noSale()
    }

    Field {
        id: reason

        objectName: "reason"
        visible: sheet.takesReason
        label: qsTr("Reason")
        onAccepted: sheet.submitted()
    }

    Segments {
        visible: sheet.movesCash
        labels: sheet.task === DrawerSheet.PaidIn ? [qsTr("Float"), qsTr("Change"), qsTr("Other")]
                                                  : [qsTr("To the safe"), qsTr("Supplier"), qsTr("Expenses")]
        chosen: Array.from(labels).indexOf(reason.text)
        onPicked: index => reason.text = labels[index]
    }
}
