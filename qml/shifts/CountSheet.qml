pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Counts a drawer by its notes and coins. Enter or Tab goes on to the next.
AmountSheet {
    id: sheet

    required property CashCount cash
    property int row: 0

    signal counted(string typedTotal)

    function choose(chosen: int): void {
        row = chosen;
        amount = cash.countAt(row);
        focusAmount();
    }

    function finish(): void {
        if (problem !== "")
            return;
        close();
        counted(cash.typedTotal);
    }

    width: 880
    title: qsTr("Count notes and coins")
    amountLabel: qsTr("How many")
    action: row + 1 < heaps.count ? qsTr("Next") : qsTr("Done")
    onAboutToShow: row = -1
    onOpened: choose(0)
    onAmountChanged: {
        if (opened)
            problem = cash.setCount(row, amount);
    }
    onSubmitted: {
        if (row + 1 === heaps.count)
            finish();
        else if (problem === "")
            choose(row + 1);
    }

    Shortcut {
        sequence: "Tab"
        enabled: sheet.opened
        onActivated: sheet.choose((sheet.row + 1) % heaps.count)
    }

    KeyGrid {
        id: heaps

        cellHeight: Theme.keySize + Theme.gap
        activeFocusOnTab: false
        model: sheet.cash

        delegate: GridKey {
            required property int index
            required property string label
            required property string count

            objectName: "heap " + label
            grid: heaps
            text: label
            detail: count === "" ? "" : "× " + count
            isChosen: index === sheet.row
            onClicked: sheet.choose(index)
        }
    }

    ActionButton {
        objectName: "useCount"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Chosen
        text: qsTr("Use this count: %1").arg(sheet.cash.total)
        textSize: 18
        onClicked: sheet.finish()
    }
}
