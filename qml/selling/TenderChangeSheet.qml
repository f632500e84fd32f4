import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Says how a finished sale was really paid.
CounterSheet {
    id: sheet

    required property TenderChanger changer

    function submit(): void {
        conclude(changer.save(payment.chosen, Array.from(changer.methods).indexOf(method.chosen), reference.text, reason.text));
    }

    width: 600
    title: qsTr("Change the tender")
    onAboutToShow: {
        payment.chosen = 0;
        method.chosen = reference.text = reason.text = "";
    }

    Prose {
        text: qsTr("The receipt stays as it was, with the change under it. The drawer and the reports follow the change.")
    }

    Picker {
        id: payment

        objectName: "whichPayment"
        enabled: choices.length > 1
        glyph: enabled ? "expand_more" : ""
        ink: Theme.text
        label: qsTr("Payment")
        choices: sheet.changer.payments
        onPicked: index => chosen = index
    }

    TickList {
        id: method

        Layout.fillWidth: true
        label: qsTr("It was really paid by")
        options: sheet.changer.methods
        takesOne: true
    }

    Field {
        id: reference

        objectName: "newReference"
        label: qsTr("Reference, if you keep one")
        hint: qsTr("Never a card's number")
        onAccepted: sheet.submit()
    }

    Field {
        id: reason

        objectName: "reason"
        label: qsTr("Reason")
        onAccepted: sheet.submit()
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Change the tender")
        onClicked: sheet.submit()
    }
}
