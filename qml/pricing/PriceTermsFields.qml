pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Where, for whom and when a price holds. What is left empty does not narrow it.
ColumnLayout {
    id: fields

    required property PriceTermsForm terms

    signal accepted

    component Entry: Field {
        onAccepted: fields.accepted()
    }

    spacing: Theme.gap

    Picker {
        objectName: "priceStore"
        visible: choices.length > 0
        choices: fields.terms.stores
        chosen: fields.terms.store
        onPicked: index => fields.terms.store = index
    }

    GridLayout {
        columns: 2
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        Entry {
            objectName: "priceStarts"
            label: qsTr("First day")
            hint: fields.terms.dayHint
            text: fields.terms.starts
            onEdited: fields.terms.starts = text
        }

        Entry {
            objectName: "priceEnds"
            label: qsTr("Last day")
            hint: qsTr("No end")
            text: fields.terms.ends
            onEdited: fields.terms.ends = text
        }

        Entry {
            objectName: "priceGroup"
            label: qsTr("Customer group")
            hint: qsTr("Everyone")
            text: fields.terms.group
            onEdited: fields.terms.group = text
        }

        Entry {
            objectName: "priceQuantity"
            label: qsTr("From a quantity")
            hint: qsTr("Any")
            text: fields.terms.fromQuantity
            onEdited: fields.terms.fromQuantity = text
        }
    }
}
