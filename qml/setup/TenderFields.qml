pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

// The shop's own ways to pay, one to a field. There is always an empty field for another, up to the six that fit.
Column {
    id: list

    // How many fields show.
    property int shown: 1

    // Both as ShopSettings has them.
    function show(joined: string): void {
        const given = joined === "" ? [] : joined.split(", ");
        for (let place = 0; place < fields.count; ++place)
            (fields.itemAt(place) as Field).text = given[place] ?? "";
        shown = given.length + 1;
    }

    function names(): string {
        const typed = [];
        for (let place = 0; place < fields.count; ++place)
            typed.push((fields.itemAt(place) as Field).text.trim());
        return typed.filter(name => name !== "").join(", ");
    }

    Layout.fillWidth: true
    spacing: Theme.gap

    Repeater {
        id: fields

        model: 6

        Field {
            required property int index

            objectName: index === 0 ? "tenders" : "tender" + index
            width: list.parent.width
            visible: index < list.shown
            label: qsTr("Ways to pay beside cash and card")
            showsLabel: index === 0
            hint: index === 0 ? qsTr("For example: Voucher") : qsTr("Another")
            onEdited: list.shown = Math.max(list.shown, index + 2)
        }
    }
}
