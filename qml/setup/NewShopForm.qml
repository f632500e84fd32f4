import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Setting a shop up, in four steps.
FormPage {
    id: form

    required property AppFlow app
    readonly property list<Item> steps: [place, money, tax, owner]

    signal abandoned

    function next(): void {
        // Leaving a field completes a half-typed choice.
        nextButton.forceActiveFocus();
        app.clearError();
        if (typed.next())
            app.createShop(typed);
        steps[typed.step].forceActiveFocus();
    }

    function back(): void {
        app.clearError();
        if (typed.back())
            steps[typed.step].forceActiveFocus();
        else
            abandoned();
    }

    cardWidth: 720
    enabled: !app.busy
    title: [qsTr("Your shop"), qsTr("Money and time"), qsTr("Tax"), qsTr("You, the owner")][typed.step]
    lead: [qsTr("The name and the address head each receipt."),
           qsTr("Check these. The currency cannot be changed later."),
           typed.hasSuggestedRates ? qsTr("These are your country's usual rates. Check them: laws change, and some goods differ.")
                                   : qsTr("Type the rate that you charge. For two taxes at once, type both, such as 5+7."),
           qsTr("The password opens the back office. The PIN unlocks the till, and keeps working offline.")][typed.step]
    Keys.onEscapePressed: back()

    NewShopDraft {
        id: typed
    }

    Connections {
        function onLanguageChanged(): void {
            typed.reword();
        }

        target: form.app.preferences
    }

    PlaceStep {
        id: place

        visible: typed.step === NewShopDraft.Place
        focus: true
        draft: typed
        onSubmitted: form.next()
    }

    MoneyStep {
        id: money

        visible: typed.step === NewShopDraft.Money
        draft: typed
        onSubmitted: form.next()
    }

    TaxStep {
        id: tax

        visible: typed.step === NewShopDraft.Tax
        draft: typed
        onSubmitted: form.next()
    }

    OwnerStep {
        id: owner

        visible: typed.step === NewShopDraft.Owner
        draft: typed
        onSubmitted: form.next()
    }

    RowLayout {
        Layout.topMargin: Theme.gap
        spacing: Theme.margin

        ActionButton {
            objectName: "previousStep"
            text: qsTr("Back")
            onClicked: form.back()
        }

        BodyText {
            objectName: "stepNumber"
            Layout.fillWidth: true
            horizontalAlignment: Text.AlignRight
            text: qsTr("Step %1 of %2").arg(typed.step + 1).arg(form.steps.length)
            quiet: true
        }

        ActionButton {
            id: nextButton

            objectName: typed.step === NewShopDraft.Owner ? "createShop" : "nextStep"
            Layout.preferredWidth: 200
            look: ActionButton.Primary
            text: form.app.busy ? form.app.progress : typed.step === NewShopDraft.Owner ? qsTr("Create shop") : qsTr("Next")
            onClicked: form.next()
        }
    }

    // Under the buttons, and in room that is kept for it, so that nothing moves when it comes and goes.
    Item {
        Layout.fillWidth: true
        implicitHeight: Math.max(Theme.touchSize, problem.visible ? problem.implicitHeight : 0)

        Banner {
            id: problem

            objectName: "error"
            width: parent.width
            text: typed.problem || form.app.error || (form.app.access.need === TillAccess.Keeper ? "" : form.app.access.error)
        }
    }
}
