import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The card terminal at work, its failure, or the question of what it did.
Sheet {
    id: sheet

    required property TerminalPayments terminal
    readonly property int stage: terminal.stage

    component Choice: ActionButton {
        Layout.fillWidth: true
        Layout.preferredWidth: 1
        Layout.preferredHeight: Theme.keySize
        // An Enter that was meant for something else must not answer.
        focusPolicy: Qt.TabFocus
    }

    z: 2
    width: 560
    visible: stage !== TerminalPayments.Idle
    title: stage === TerminalPayments.InDoubt ? qsTr("Did it go through?") : terminal.title
    onDismissed: terminal.dismiss()
    onStageChanged: {
        doubleTap.restart();
        refocus.restart();
    }
    // A payment moves the focus on the page behind.
    onActiveFocusChanged: {
        if (!activeFocus)
            refocus.restart();
    }

    Timer {
        id: refocus

        interval: 0
        running: true
        onTriggered: {
            if (sheet.visible)
                (back.visible ? back : sheet.contentItem).forceActiveFocus();
        }
    }

    // The second half of a double tap on Card must not press whatever has appeared under the finger.
    MouseArea {
        objectName: "doubleTapGuard"
        parent: sheet.contentItem.parent
        anchors.fill: parent
        z: 1
        visible: doubleTap.running

        Timer {
            id: doubleTap

            interval: 400
            running: true
        }
    }

    Figure {
        objectName: "terminalAmount"
        Layout.alignment: Qt.AlignHCenter
        visible: text !== ""
        text: sheet.terminal.amount
        size: text.length > 11 ? 36 : Theme.hugeText
        weight: Font.Bold
    }

    BodyText {
        objectName: "terminalMessage"
        Layout.fillWidth: true
        Layout.minimumHeight: Theme.touchSize
        text: sheet.terminal.message
        font.pixelSize: 18
        horizontalAlignment: sheet.stage === TerminalPayments.Working ? Text.AlignHCenter : Text.AlignLeft
        wrapMode: Text.Wrap
    }

    Choice {
        objectName: "cancelTerminal"
        visible: sheet.stage === TerminalPayments.Working
        enabled: !sheet.terminal.isCancelling
        text: qsTr("Cancel")
        onClicked: sheet.terminal.dismiss()
    }

    Choice {
        objectName: "askTerminalAgain"
        visible: sheet.stage === TerminalPayments.InDoubt
        look: ActionButton.Primary
        glyph: "refresh"
        text: qsTr("Ask the terminal again")
        onClicked: sheet.terminal.settle()
    }

    RowLayout {
        visible: sheet.stage === TerminalPayments.InDoubt
        spacing: Theme.gap

        Choice {
            objectName: "attemptNotPaid"
            text: qsTr("It did not go through")
            onClicked: sheet.terminal.decide(false)
        }

        Choice {
            objectName: "attemptPaid"
            text: qsTr("It went through")
            onClicked: sheet.terminal.decide(true)
        }
    }

    Prose {
        text: sheet.stage !== TerminalPayments.Failed ? ""
            : sheet.terminal.paysBack ? qsTr("You can refund the card on a terminal yourself, and then record that here.")
            : qsTr("You can type the amount on a terminal yourself. Once that has approved it, record it here.")
    }

    Choice {
        objectName: "terminalByHand"
        visible: sheet.stage === TerminalPayments.Failed
        glyph: "dialpad"
        text: sheet.terminal.paysBack ? qsTr("I have refunded it by hand") : qsTr("I have taken it by hand")
        onClicked: sheet.terminal.doByHand()
    }

    Choice {
        id: back

        objectName: "terminalBack"
        visible: sheet.stage === TerminalPayments.Failed || sheet.stage === TerminalPayments.Telling
        look: ActionButton.Primary
        text: sheet.stage === TerminalPayments.Failed ? qsTr("Back") : qsTr("Done")
        onClicked: sheet.terminal.dismiss()
    }
}
