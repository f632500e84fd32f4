import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Whatever a sale or a refund needs to ask: a price, a quantity or a discount; or whether the date, the cash or the
// customer's age is right.
Sheet {
    id: sheet

    required property Question question
    required property string decimalPoint
    readonly property bool asksDate: question.kind === Question.IsDateRight
    readonly property bool asksCash: question.kind === Question.IsCashRight
    readonly property bool asksAge: question.kind === Question.IsOldEnough
    readonly property bool asksNumber: !asksDate && !asksCash && !asksAge
    readonly property bool asksDiscount: question.kind === Question.WhatDiscount
    readonly property int kind: question.kind
    property bool inPercent: true

    function submit(): void {
        question.answer(asksDiscount && inPercent ? pad.text.replace(/%?$/, "%") : pad.text);
    }

    z: 1
    width: 400
    visible: question.kind !== Question.Nothing
    title: asksDate ? qsTr("Is this date right?") : asksCash ? qsTr("Is this the cash given?") : asksAge ? qsTr("Check the customer's age") : question.subject
    onDismissed: question.dismiss()
    onKindChanged: {
        pad.text = "";
        inPercent = true;
    }
    onOpened: {
        if (asksNumber)
            pad.forceActiveFocus();
    }

    RowLayout {
        visible: sheet.asksDiscount
        spacing: Theme.gap

        ActionButton {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            look: sheet.inPercent ? ActionButton.Chosen : ActionButton.Plain
            text: qsTr("Percent")
            onClicked: sheet.inPercent = true
        }

        ActionButton {
            objectName: "asAmount"
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            look: sheet.inPercent ? ActionButton.Plain : ActionButton.Chosen
            text: qsTr("Amount")
            onClicked: sheet.inPercent = false
        }
    }

    NumberPad {
        id: pad

        objectName: "answer"
        visible: sheet.asksNumber
        focus: sheet.asksNumber
        decimalPoint: sheet.decimalPoint
        label: sheet.asksDiscount ? (sheet.inPercent ? qsTr("Percent off") : qsTr("Amount off"))
             : sheet.question.kind === Question.WhatShelfPrice ? qsTr("New price, on every till")
             : sheet.question.kind === Question.WhatWeight ? qsTr("Weight")
             : sheet.question.kind === Question.WhatQuantity ? qsTr("Quantity") : qsTr("Price")
        onAccepted: sheet.submit()
    }

    BodyText {
        objectName: "doubtfulDate"
        Layout.fillWidth: true
        visible: sheet.asksDate
        text: qsTr("This computer says that it is %1, which looks wrong for this till.\n\nA sale keeps its date for ever. If this one is wrong, close this and set the computer's clock.").arg(sheet.question.subject)
        wrapMode: Text.Wrap
    }

    BodyText {
        objectName: "doubt"
        Layout.fillWidth: true
        visible: sheet.asksCash || sheet.asksAge
        text: sheet.question.subject
        font.pixelSize: Theme.largeText
        wrapMode: Text.Wrap
    }

    Banner {
        objectName: "answerProblem"
        text: sheet.question.problem
    }

    ActionButton {
        objectName: "confirmAnswer"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Primary
        text: sheet.asksDate ? qsTr("The date is right") : sheet.asksCash ? qsTr("Yes, take it") : sheet.asksAge ? qsTr("Old enough")
            : sheet.asksDiscount && pad.text === "" ? qsTr("No discount") : qsTr("Done")
        textSize: 18
        onClicked: sheet.submit()
    }

    ActionButton {
        objectName: "denyAnswer"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        visible: sheet.asksCash || sheet.asksAge
        text: sheet.asksCash ? qsTr("No, type it again") : qsTr("Refuse those goods")
        textSize: 18
        onClicked: sheet.asksCash ? sheet.question.dismiss() : sheet.question.answer("0")
    }
}
