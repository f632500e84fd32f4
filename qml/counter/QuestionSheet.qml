import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Whatever the sale needs to ask: a price, a quantity, or whether the date is right.
Sheet {
    id: sheet

    required property SaleController sale
    readonly property bool asksDate: sale.question === SaleController.IsDateRight

    width: 400
    visible: sale.question !== SaleController.NoQuestion
    title: asksDate ? qsTr("Is this date right?") : sale.questionSubject
    onDismissed: sale.dismissQuestion()
    onAboutToShow: pad.text = ""

    NumberPad {
        id: pad

        objectName: "answer"
        visible: !sheet.asksDate
        focus: !sheet.asksDate
        decimalPoint: sheet.sale.decimalPoint
        label: sheet.sale.question === SaleController.WhatPrice ? qsTr("Price") : qsTr("Quantity")
        onAccepted: sheet.sale.answer(text)
    }

    BodyText {
        objectName: "doubtfulDate"
        Layout.fillWidth: true
        visible: sheet.asksDate
        text: qsTr("This computer says that it is %1, which looks wrong for this till.\n\nA sale keeps its date for ever. If this one is wrong, close this and set the computer's clock.").arg(sheet.sale.questionSubject)
        wrapMode: Text.Wrap
    }

    Banner {
        objectName: "answerProblem"
        text: sheet.sale.problem
    }

    ActionButton {
        objectName: "confirmAnswer"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Primary
        text: sheet.asksDate ? qsTr("The date is right") : qsTr("Done")
        textSize: 18
        onClicked: sheet.sale.answer(pad.text)
    }
}
