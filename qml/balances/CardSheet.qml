import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Asks for a gift card's code.
Sheet {
    id: sheet

    required property CardPrompt prompt

    z: 1
    width: 520
    visible: prompt.isOpen
    title: prompt.title
    onDismissed: prompt.dismiss()
    onOpened: code.forceActiveFocus()
    onClosed: {
        if (!prompt.isOpen)
            code.text = "";
    }

    Connections {
        function onCodeForgotten(): void {
            code.text = "";
        }

        target: sheet.prompt
    }

    Field {
        id: code

        objectName: "cardCode"
        label: qsTr("Scan the card, or type its code")
        hint: sheet.prompt.scannedName === "" ? "" : qsTr("Scanned: %1").arg(sheet.prompt.scannedName)
        onAccepted: sheet.prompt.submit(text)
    }

    Banner {
        objectName: "cardNews"
        text: sheet.prompt.news
        good: true
        glyph: "card_giftcard"
    }

    Banner {
        objectName: "cardProblem"
        text: sheet.prompt.problem
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            objectName: "checkCard"
            Layout.fillWidth: true
            Layout.preferredHeight: Theme.keySize
            visible: sheet.prompt.offersCheck
            text: qsTr("Check balance")
            onClicked: sheet.prompt.check(code.text)
        }

        ActionButton {
            objectName: "useCard"
            Layout.fillWidth: true
            Layout.preferredHeight: Theme.keySize
            look: ActionButton.Primary
            text: sheet.prompt.action
            onClicked: sheet.prompt.submit(code.text)
        }
    }

    ActionButton {
        objectName: "makeCard"
        Layout.fillWidth: true
        Layout.topMargin: -Theme.gap
        visible: sheet.prompt.offersNew
        look: ActionButton.Raised
        glyph: "add"
        text: qsTr("Make a new code, to print")
        onClicked: sheet.prompt.makeNew()
    }
}
