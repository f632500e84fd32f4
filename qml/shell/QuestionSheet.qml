pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Whatever a sale or a refund needs to ask: a price, a quantity, a discount or a reason; or whether the date, an amount or the
// customer's age is right.
Sheet {
    id: sheet

    required property Question question
    required property Weigher weigher
    required property string decimalPoint
    readonly property bool showsScale: question.kind === Question.WhatWeight && weigher.live !== ""
    readonly property bool asksDate: question.kind === Question.IsDateRight
    readonly property bool asksCash: question.kind === Question.IsCashRight
    readonly property bool asksAmount: question.kind === Question.IsAmountRight || asksRisk
    readonly property bool asksRisk: question.kind === Question.IsRiskTaken
    readonly property bool asksAge: question.kind === Question.IsOldEnough
    readonly property bool asksNumber: !asksDate && !asksCash && !asksAmount && !asksAge && !asksChoice
    readonly property bool asksChoice: question.kind === Question.WhichReason || question.kind === Question.WhichPayout
    readonly property bool hasChoices: question.choices.length > 0
    readonly property bool asksDiscount: question.kind === Question.WhatDiscount
    readonly property int kind: question.kind
    property bool inPercent: true

    function submit(): void {
        // The scale's own line says what is in the way.
        if (!showsScale || weigher.isReady || pad.text !== "")
            question.answer(asksDiscount && inPercent ? pad.text.replace(/%?$/, "%") : pad.text);
    }

    function takeKeyboard(): void {
        if (asksNumber)
            pad.forceActiveFocus();
        else if (asksChoice)
            choices.forceActiveFocus();
        else if (asksAmount)
            deny.forceActiveFocus();
    }

    z: 1
    width: hasChoices ? 520 : 400
    visible: question.kind !== Question.Nothing
    title: asksDate ? qsTr("Is this date right?") : asksCash ? qsTr("Is this the cash given?") : asksAge ? qsTr("Check the customer's age")
         : asksRisk ? qsTr("Take it unchecked?") : asksAmount ? qsTr("Is this amount right?") : kind === Question.WhichReason ? qsTr("What is the reason?") : question.subject
    onDismissed: question.dismiss()
    onKindChanged: {
        pad.text = "";
        inPercent = true;
        choices.currentIndex = 0;
        if (opened)
            takeKeyboard();
    }
    onOpened: takeKeyboard()

    Prose {
        text: sheet.kind === Question.WhichReason ? sheet.question.subject : ""
    }

    KeyGrid {
        id: choices

        visible: sheet.hasChoices
        columns: 2
        // Above a number pad there is room for few.
        mostRows: sheet.asksChoice ? 6.5 : 1.5
        cellHeight: (sheet.asksChoice ? Theme.keySize : Theme.touchSize) + Theme.gap
        model: sheet.question.choices

        delegate: GridKey {
            required property int index
            required property string modelData

            objectName: "choice " + modelData
            grid: choices
            text: modelData
            onClicked: sheet.question.choose(index)
        }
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

    BodyText {
        objectName: "liveWeight"
        Layout.fillWidth: true
        Layout.preferredHeight: 56
        visible: sheet.showsScale
        text: sheet.weigher.live
        color: sheet.weigher.isReady ? Theme.accent : Theme.text
        font.pixelSize: sheet.weigher.isReady ? 36 : Theme.bodyText
        font.weight: Font.DemiBold
        horizontalAlignment: Text.AlignHCenter
        verticalAlignment: Text.AlignVCenter
        wrapMode: Text.Wrap
    }

    NumberPad {
        id: pad

        objectName: "answer"
        visible: sheet.asksNumber
        focus: sheet.asksNumber
        decimalPoint: sheet.decimalPoint
        label: sheet.asksDiscount ? (sheet.inPercent ? qsTr("Percent off") : qsTr("Amount off"))
             : sheet.question.kind === Question.WhatShelfPrice ? qsTr("New price, on every till")
             : sheet.showsScale ? qsTr("Or type the weight, without packaging")
             : sheet.question.kind === Question.WhatWeight ? qsTr("Weight")
             : sheet.kind === Question.WhatPayout || sheet.kind === Question.WhatTip || sheet.kind === Question.WhatCashback || sheet.kind === Question.WhatLoad ? qsTr("Amount")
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
        visible: sheet.asksCash || sheet.asksAmount || sheet.asksAge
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
        visible: !sheet.asksChoice
        enabled: !sheet.showsScale || sheet.weigher.isReady || pad.text !== ""
        look: ActionButton.Primary
        text: sheet.asksDate ? qsTr("The date is right") : sheet.asksCash || sheet.asksRisk ? qsTr("Yes, take it") : sheet.asksAge ? qsTr("Old enough")
            : sheet.asksAmount ? qsTr("It is right") : sheet.asksDiscount && pad.text === "" ? qsTr("No discount")
            : sheet.showsScale && pad.text === "" ? qsTr("Take this weight") : qsTr("Done")
        textSize: 18
        onClicked: sheet.submit()
    }

    ActionButton {
        id: deny

        objectName: "denyAnswer"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        visible: sheet.asksCash || sheet.asksAmount || sheet.asksAge
        text: sheet.asksAge ? qsTr("Refuse those goods") : sheet.asksRisk ? qsTr("No, pay another way") : qsTr("No, type it again")
        textSize: 18
        onClicked: sheet.asksAge ? sheet.question.answer("0") : sheet.question.deny()
    }
}
