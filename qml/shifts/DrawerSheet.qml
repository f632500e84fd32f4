import QtQuick
import Evertill
import Evertill.Views

// Asks how much cash is in the drawer, or is going in or out.
AmountSheet {
    id: sheet

    enum Task { Open, PaidIn, PaidOut, Close }

    required property ShiftListModel shifts
    required property PrintController printing
    property int task: DrawerSheet.Open
    readonly property bool movesCash: task === DrawerSheet.PaidIn || task === DrawerSheet.PaidOut

    function begin(chosen: int): void {
        task = chosen;
        reason.text = "";
        if (task === DrawerSheet.Close)
            shifts.hideReport();
        open();
    }

    title: [qsTr("Open a shift"), qsTr("Cash paid in"), qsTr("Cash paid out"), qsTr("Close the shift")][task]
    amountLabel: [qsTr("Float"), qsTr("Amount"), qsTr("Amount"), qsTr("Counted")][task]
    action: [qsTr("Open the shift"), qsTr("Pay in"), qsTr("Pay out"), qsTr("Close the shift")][task]
    onOpened: focusAmount()
    onSubmitted: {
        if (movesCash && amount !== "" && reason.text === "")
            reason.forceActiveFocus();
        conclude(movesCash ? shifts.moveCash(task === DrawerSheet.PaidIn, amount, reason.text)
               : task === DrawerSheet.Open ? shifts.open(amount) : shifts.close(amount));
    }

    Prose {
        text: sheet.movesCash ? ""
            : sheet.task === DrawerSheet.Open ? qsTr("Count the cash that the drawer starts with.")
            : qsTr("Count all the cash in the drawer, the float included. You see what was expected afterwards, and the count cannot be changed.")
    }

    ActionButton {
        objectName: "openToCount"
        visible: !sheet.movesCash && sheet.printing.hasDrawer
        glyph: "inbox"
        text: qsTr("Open the drawer")
        onClicked: sheet.shifts.noSale()
    }

    Field {
        id: reason

        objectName: "reason"
        visible: sheet.movesCash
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
