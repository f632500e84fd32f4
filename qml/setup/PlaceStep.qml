import QtQuick
import QtQuick.Layouts
import Evertill

// The shop's name and where it is.
SetupStep {
    id: step

    Field {
        objectName: "shopName"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Shop name")
        focus: true
        onTextChanged: step.draft.name = text
        onAccepted: step.submitted()
    }

    ChoiceField {
        objectName: "country"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Country")
        choices: step.draft.countries
        Component.onCompleted: text = step.draft.country
        onTextChanged: step.draft.country = text
        onSubmitted: step.submitted()
    }

    Field {
        objectName: "address"
        Layout.columnSpan: 4
        Layout.preferredWidth: 4
        label: qsTr("Street and number")
        onTextChanged: step.draft.address = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "postcode"
        label: qsTr("Postcode")
        onTextChanged: step.draft.postcode = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "city"
        Layout.columnSpan: 2
        Layout.preferredWidth: 2
        label: qsTr("Town or city")
        onTextChanged: step.draft.city = text
        onAccepted: step.submitted()
    }

    Field {
        objectName: "phone"
        label: qsTr("Phone")
        onTextChanged: step.draft.phone = text
        onAccepted: step.submitted()
    }
}
