pragma ComponentBehavior: Bound

import QtQuick
import Evertill

// The choices of a set of modifiers: a name and a price in each row, and always an empty row for another.
Column {
    id: rows

    // As ListField has them.
    required property string initial

    signal edited(string value)

    function note(index: int, name: string, price: string): void {
        choices.set(index, { "name": name, "price": price });
        if (index === choices.count - 1)
            choices.append({ "name": "", "price": "" });
        let value = "";
        for (let place = 0; place < choices.count; ++place)
            value += choices.get(place).name + "=" + choices.get(place).price + "\n";
        edited(value);
    }

    spacing: Theme.gap
    Component.onCompleted: {
        for (const line of initial.split("\n").filter(each => each !== "").concat("=")) {
            const sign = line.lastIndexOf("=");
            choices.append({ "name": line.slice(0, sign), "price": line.slice(sign + 1) });
        }
    }

    Repeater {
        model: ListModel {
            id: choices
        }

        Row {
            id: row

            required property int index
            required property string name
            required property string price

            spacing: Theme.gap

            Field {
                id: nameField

                objectName: "choiceName" + row.index
                width: rows.width - priceField.width - Theme.gap
                label: qsTr("Choices")
                showsLabel: row.index === 0
                hint: row.index === 0 ? qsTr("For example: Oat milk") : qsTr("Another")
                text: row.name
                onEdited: rows.note(row.index, text, priceField.text)
            }

            Field {
                id: priceField

                objectName: "choicePrice" + row.index
                width: 144
                label: qsTr("Price")
                showsLabel: row.index === 0
                hint: qsTr("Free")
                text: row.price
                onEdited: rows.note(row.index, nameField.text, text)
            }
        }
    }
}
