import QtQuick
import QtQuick.Layouts
import Evertill

// The currency, the time zone, and how amounts are written.
SetupStep {
    id: step

    Connections {
        function onSuggested(): void {
            currency.text = step.draft.currency;
            timezone.text = step.draft.timezone;
            writing.text = step.draft.locale;
            coin.text = step.draft.cashRounding;
            hidesDecimals.checked = step.draft.hidesDecimals;
        }

        target: step.draft
    }

    ChoiceField {
        id: currency

        objectName: "currency"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Currency")
        focus: true
        choices: step.draft.currencies
        onTextChanged: step.draft.currency = text
        onSubmitted: step.submitted()
    }

    ChoiceField {
        id: timezone

        objectName: "timezone"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Time zone")
        hint: qsTr("Type a city")
        choices: step.draft.timezones
        onTextChanged: step.draft.timezone = text
        onSubmitted: step.submitted()
    }

    ChoiceField {
        id: writing

        objectName: "locale"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Write amounts and dates as in")
        choices: step.draft.locales
        onTextChanged: step.draft.locale = text
        onSubmitted: step.submitted()
    }

    Field {
        id: coin

        objectName: "cashRounding"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Round cash to")
        hint: qsTr("No rounding")
        onTextChanged: step.draft.cashRounding = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "storeCode"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Store code, which starts each receipt number")
        Component.onCompleted: text = step.draft.storeCode
        onTextChanged: step.draft.storeCode = text
        onAccepted: step.submitted()
    }

    Toggle {
        id: hidesDecimals

        objectName: "hidesDecimals"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        text: qsTr("Show whole amounts without decimals")
        Layout.alignment: Qt.AlignBottom
        onCheckedChanged: step.draft.hidesDecimals = checked
    }

    Prose {
        objectName: "moneyExample"
        Layout.columnSpan: 4
        Layout.fillWidth: true
        Layout.preferredWidth: 4
        text: step.draft.moneyExample
        color: Theme.text
    }
}
