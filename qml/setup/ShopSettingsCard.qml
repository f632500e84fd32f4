import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SettingsCard {
    id: card

    required property SettingsController settings
    required property FileCourier files
    readonly property var fieldsByName: ({
        "name": shopName, "cash_rounding": cashRounding, "address": address, "postcode": postcode, "city": city, "country": country,
        "phone": phone, "tax_number": taxNumber, "receipt_footer": footer, "locale": writing,
        "scale_labels": scaleLayout, "day_starts_at": dayStart, "day_ends_at": dayEnd, "idle_lock_minutes": idleLock,
        "pin_offline_hours": pinLimit, "long_offline_hours": longOffline, "cashback_limit": cashback,
        "gift_card_months": cardMonths, "points_per_unit": pointsRate, "point_value": pointValue, "offline_spend_limit": offlineLimit
    })
    readonly property var togglesByName: ({
        "prices_include_tax": includesTax, "hide_decimals": hidesDecimals, "tips": tips, "deposits_taxed": depositsTaxed,
        "gift_receipts": giftReceipts, "gift_cards": giftCards, "accounts": accounts, "share_in_store": sharing
    })

    function load(): void {
        const values = settings.load();
        country.choices = settings.countries();
        writing.choices = settings.locales();
        for (const name in fieldsByName)
            fieldsByName[name].text = values[name] ?? "";
        tenders.show(values.tenders ?? "");
        for (const name in togglesByName)
            togglesByName[name].checked = values[name] === "yes";
        halfEven.checked = values.tax_rounding === "half-even";
        problem = "";
        address.forceActiveFocus();
    }

    function save(): void {
        const values = { "tax_rounding": halfEven.checked ? "half-even" : "half-up" };
        for (const name in togglesByName)
            values[name] = togglesByName[name].checked ? "yes" : "no";
        for (const field of [country, writing])
            field.complete();
        for (const name in fieldsByName)
            values[name] = fieldsByName[name].text;
        values.tenders = tenders.names();
        conclude(settings.save(values));
    }

    component ShortField: Field {
        Layout.maximumWidth: Theme.fieldWidth
    }

    objectName: "shopSettings"
    title: qsTr("The shop, on every till")

    buttons: ActionButton {
        objectName: "saveShopSettings"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Save")
        onClicked: card.saveChosen()
    }

    SettingsGroup {
        text: qsTr("Receipts")
    }

    Field {
        id: shopName

        objectName: "shopName"
        label: qsTr("The shop's name")
    }

    Field {
        id: address

        objectName: "address"
        label: qsTr("This store's address, for receipts")
    }

    RowLayout {
        spacing: Theme.gap

        Field {
            id: postcode

            objectName: "postcode"
            label: qsTr("Postcode")
        }

        Field {
            id: city

            objectName: "city"
            Layout.preferredWidth: 2
            label: qsTr("Town or city")
        }
    }

    ChoiceField {
        id: country

        objectName: "country"
        label: qsTr("Country")
        choices: []
    }

    RowLayout {
        spacing: Theme.gap

        Field {
            id: phone

            label: qsTr("Phone")
        }

        Field {
            id: taxNumber

            objectName: "taxNumber"
            label: qsTr("Tax number")
        }
    }

    Field {
        id: footer

        objectName: "footer"
        label: qsTr("Last line of a receipt")
        hint: qsTr("For example: Thank you")
    }

    RowLayout {
        spacing: Theme.gap

        Photo {
            objectName: "logo"
            Layout.preferredWidth: 96
            Layout.preferredHeight: Theme.touchSize
            visible: hash !== ""
            fillMode: Image.PreserveAspectFit
            files: card.files
            hash: card.settings.logo
        }

        FileButton {
            objectName: "chooseLogo"
            glyph: "image"
            text: qsTr("Logo")
            textSize: 14
            filter: qsTr("Pictures (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)")
            onChosen: path => card.settings.chooseLogo(path)
        }

        ActionButton {
            objectName: "removeLogo"
            visible: card.settings.logo !== ""
            text: qsTr("Remove it")
            textSize: 14
            onClicked: card.settings.chooseLogo("")
        }

        Connections {
            function onLogoSaved(problem: string): void {
                card.problem = problem;
            }

            target: card.settings
        }
    }

    Toggle {
        id: giftReceipts

        objectName: "giftReceipts"
        text: qsTr("Offer gift receipts, which have no prices")
    }

    SettingsGroup {
        text: qsTr("Payments")
    }

    TenderFields {
        id: tenders
    }

    ShortField {
        id: cashRounding

        label: qsTr("Round cash to the nearest")
        hint: qsTr("For example: 0.05")
    }

    Toggle {
        id: tips

        objectName: "takesTips"
        text: qsTr("Take tips on cards")
    }

    ShortField {
        id: cashback

        objectName: "cashbackLimit"
        label: qsTr("Most cashback with one sale")
        hint: qsTr("No cashback")
    }

    SettingsGroup {
        text: qsTr("Gift cards, accounts and points")
    }

    Toggle {
        id: giftCards

        objectName: "sellsGiftCards"
        text: qsTr("Sell gift cards")
    }

    ShortField {
        id: cardMonths

        objectName: "giftCardMonths"
        visible: giftCards.checked || text !== ""
        label: qsTr("Months that a gift card lasts")
        hint: qsTr("For ever")
    }

    Toggle {
        id: accounts

        objectName: "keepsAccounts"
        text: qsTr("Keep accounts and store credit for customers")
    }

    ShortField {
        id: pointsRate

        objectName: "pointsPerUnit"
        label: qsTr("Points for each whole unit of money")
        hint: qsTr("No points")
    }

    ShortField {
        id: pointValue

        objectName: "pointValue"
        visible: pointsRate.text !== ""
        label: qsTr("What a point is worth")
    }

    ShortField {
        id: offlineLimit

        objectName: "offlineSpendLimit"
        label: qsTr("Most that one card or customer can spend offline")
    }

    SettingsGroup {
        text: qsTr("Tax")
    }

    Toggle {
        id: includesTax

        objectName: "includesTax"
        text: qsTr("Prices include tax")
    }

    Toggle {
        id: halfEven

        text: qsTr("Round an exact half of tax to the even coin")
    }

    Toggle {
        id: depositsTaxed

        text: qsTr("A product's own deposit bears that product's tax")
    }

    SettingsGroup {
        text: qsTr("Amounts and dates")
    }

    ChoiceField {
        id: writing

        objectName: "locale"
        label: qsTr("Write amounts and dates as in")
        choices: []
    }

    Toggle {
        id: hidesDecimals

        objectName: "hidesDecimals"
        text: qsTr("Show whole amounts without decimals")
    }

    SettingsGroup {
        text: qsTr("The business day")
    }

    ShortField {
        id: dayStart

        objectName: "dayStart"
        label: qsTr("When this store's business day starts")
    }

    ShortField {
        id: dayEnd

        objectName: "dayEnd"
        label: qsTr("When this store's tills sync and check their day")
    }

    SettingsGroup {
        text: qsTr("Scales")
    }

    ChoiceField {
        id: scaleLayout

        objectName: "scaleLayout"
        label: qsTr("Scale labels: your country, or your scale's own pattern")
        hint: qsTr("No scale")
        choices: card.settings.scaleCountries
    }

    Prose {
        text: qsTr("A scale prints the weight or the price inside its barcode. A pattern such as 20IIIIIPPP.PP spells out the first 12 digits: I is the item's number, P the price and W the weight in kilograms.")
        font.pixelSize: 14
    }

    SettingsGroup {
        text: qsTr("Without the internet")
    }

    Toggle {
        id: sharing

        objectName: "shareInStore"
        text: qsTr("This store's tills share among themselves")
    }

    Prose {
        text: qsTr("Over the store's own network, they then see each other's sales, stock and parked baskets, and keep copies of what is unsent. Each must have joined the server.")
        font.pixelSize: 14
    }

    SettingsGroup {
        text: qsTr("Locking and audit")
    }

    ShortField {
        id: idleLock

        objectName: "idleLock"
        label: qsTr("Minutes before an idle till locks; 0 for never")
        hint: qsTr("5, once there is more than one person")
    }

    ShortField {
        id: pinLimit

        objectName: "pinLimit"
        label: qsTr("Hours offline after which PINs stop working")
        hint: qsTr("Never")
    }

    ShortField {
        id: longOffline

        objectName: "longOffline"
        label: qsTr("Hours offline after which sales are listed for audit")
    }
}
