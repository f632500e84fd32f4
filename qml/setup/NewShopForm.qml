import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FormPage {
    id: form

    required property AppFlow app

    signal abandoned

    function submit(): void {
        app.createShop({
            "name": name.text,
            "storeCode": store.text,
            "timezone": timezone.text,
            "currency": currency.text,
            "locale": offered.localeCode(writing.text),
            "cashRounding": coin.text,
            "pricesIncludeTax": includesTax.checked,
            "roundsHalfEven": halfEven.checked,
            "ownerName": owner.text,
            "ownerEmail": email.text,
            "password": password.text,
            "passwordAgain": again.text
        });
    }

    cardWidth: 760
    enabled: !app.busy
    title: qsTr("Set up your shop")
    lead: qsTr("The time zone, the currency and the way of writing amounts cannot be changed later.")
    Keys.onEscapePressed: abandoned()

    SetupChoices {
        id: offered
    }

    GridLayout {
        columns: 2
        rowSpacing: 12
        columnSpacing: Theme.margin

        Field {
            id: name

            objectName: "shopName"
            focus: true
            label: qsTr("Shop name")
        }

        Field {
            id: store

            label: qsTr("Store code, which starts each receipt number")
            text: "MAIN"
        }

        ChoiceField {
            id: timezone

            objectName: "timezone"
            label: qsTr("Time zone")
            hint: qsTr("Type a city")
            choices: offered.timezones
            text: offered.likelyTimezone
        }

        ChoiceField {
            id: currency

            objectName: "currency"
            label: qsTr("Currency")
            choices: offered.currencies
            text: offered.likelyCurrency(timezone.text)
        }

        ChoiceField {
            id: writing

            objectName: "locale"
            label: qsTr("Write amounts and dates as in")
            choices: offered.locales
            text: offered.likelyLocale(timezone.text)
        }

        Field {
            id: coin

            label: qsTr("Round cash to")
            hint: qsTr("No rounding")
        }

        Toggle {
            id: includesTax

            Layout.preferredWidth: 1
            text: qsTr("Prices include tax")
            checked: offered.likelyIncludesTax(timezone.text)
        }

        Toggle {
            id: halfEven

            Layout.preferredWidth: 1
            text: qsTr("Use banker's rounding for tax")
        }

        Field {
            id: owner

            objectName: "ownerName"
            label: qsTr("Your name, for receipts")
        }

        Field {
            id: email

            objectName: "email"
            label: qsTr("Your email, to sign in with")
        }

        Field {
            id: password

            objectName: "password"
            label: qsTr("Password, at least 8 characters")
            secret: true
        }

        Field {
            id: again

            objectName: "passwordAgain"
            label: qsTr("Password again")
            secret: true
            onAccepted: form.submit()
        }
    }

    Banner {
        objectName: "error"
        text: form.app.error || (form.app.access.need === TillAccess.Keeper ? "" : form.app.access.error)
    }

    RowLayout {
        Layout.topMargin: Theme.gap

        ActionButton {
            text: qsTr("Back")
            onClicked: form.abandoned()
        }

        Item {
            Layout.fillWidth: true
        }

        ActionButton {
            objectName: "createShop"
            Layout.preferredWidth: 200
            look: ActionButton.Primary
            text: form.app.busy ? form.app.progress : qsTr("Create shop")
            onClicked: form.submit()
        }
    }
}
