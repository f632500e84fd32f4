import QtQuick
import Evertill
import Evertill.Views

// Says that the terminal's question has been put aside, and makes its sheet when that is first wanted.
Banner {
    required property TerminalPayments terminal
    readonly property bool isWanted: terminal.stage !== TerminalPayments.Idle

    objectName: "terminalUnsettled"
    text: terminal.isPutAside ? qsTr("A card payment or refund is not settled.") : ""
    action: qsTr("Settle it")
    onActed: terminal.settle()
    onIsWantedChanged: {
        if (!sheet.item)
            sheet.setSource("TerminalSheet.qml", { "terminal": terminal });
    }

    Loader {
        id: sheet
    }
}
