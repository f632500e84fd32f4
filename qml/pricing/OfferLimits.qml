pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// When, where and for whom an offer holds.
ColumnLayout {
    id: limits

    required property OfferEditor editor

    function loadedText(column: string): string {
        return editor.form[column];
    }

    component Entry: OfferField {
        editor: limits.editor
    }

    spacing: Theme.gap

    Connections {
        function onLoaded(): void {
            days.chosen = limits.loadedText("days");
            stores.chosen = limits.loadedText("stores");
        }

        target: limits.editor
    }

    GridLayout {
        columns: 3
        rowSpacing: Theme.gap
        columnSpacing: Theme.gap

        Entry {
            column: "starts"
            label: qsTr("First day")
            hint: limits.editor.dayHint
        }

        Entry {
            column: "ends"
            label: qsTr("Last day")
            hint: qsTr("No end")
        }

        Entry {
            column: "hours"
            label: qsTr("Hours")
            hint: qsTr("Such as 17-19")
        }

        Entry {
            column: "customer_group"
            label: qsTr("Customer group")
            hint: qsTr("Everyone")
        }

        Entry {
            column: "times_limit"
            enabled: limits.editor.groups.length > 0
            label: qsTr("Times in one sale")
            hint: enabled ? qsTr("Any") : "1"
        }
    }

    TickList {
        id: days

        Layout.fillWidth: true
        label: qsTr("Only on these days")
        options: limits.editor.weekdays
        onEdited: limits.editor.set("days", chosen)
    }

    TickList {
        id: stores

        Layout.fillWidth: true
        visible: options.length > 0
        label: qsTr("Only in these stores")
        options: limits.editor.stores
        onEdited: limits.editor.set("stores", chosen)
    }
}
