import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The part of a product's form that says what the counter does with it.
ColumnLayout {
    id: rules

    required property ProductEditor editor
    required property string soldBy
    readonly property ProductForm form: editor.form

    signal accepted

    function load(): void {
        minAge.text = form.minAge;
        deposit.text = form.deposit;
        tare.text = form.tare;
        neverDiscounted.checked = form.discountable === "no";
        modifiers.chosen = form.modifiers;
        levies.chosen = form.levies;
    }

    function store(): void {
        form.minAge = minAge.text;
        form.deposit = deposit.text;
        form.tare = tare.text;
        if (neverDiscounted.checked !== (form.discountable === "no"))
            form.discountable = neverDiscounted.checked ? "no" : "";
        form.modifiers = modifiers.chosen;
        form.levies = levies.chosen;
    }

    spacing: Theme.gap

    RowLayout {
        spacing: Theme.gap

        Field {
            id: minAge

            objectName: "minAge"
            label: qsTr("Minimum age")
            hint: qsTr("As its category")
            selectsOnFocus: true
            onAccepted: rules.accepted()
        }

        Field {
            id: deposit

            objectName: "deposit"
            label: qsTr("Deposit, for each piece")
            selectsOnFocus: true
            onAccepted: rules.accepted()
        }

        Toggle {
            id: neverDiscounted

            objectName: "neverDiscounted"
            Layout.preferredWidth: 2
            Layout.alignment: Qt.AlignBottom
            text: qsTr("Never discounted")
        }
    }

    Field {
        id: tare

        objectName: "tare"
        visible: rules.editor.isWeight(rules.soldBy)
        label: qsTr("Tare: the packaging that a scale weighs too, in %1").arg(rules.soldBy)
        selectsOnFocus: true
        onAccepted: rules.accepted()
    }

    TickList {
        id: modifiers

        Layout.fillWidth: true
        visible: options.length > 0
        label: qsTr("Modifiers")
        options: rules.editor.modifierSets
    }

    TickList {
        id: levies

        Layout.fillWidth: true
        visible: options.length > 0
        label: qsTr("Deposits and levies")
        options: rules.editor.levies
    }
}
