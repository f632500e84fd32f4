pragma ComponentBehavior: Bound
import QtQuick
import Evertill
import Evertill.Views

// All the categories at once, for a shop with more than its strip can show.
CounterSheet {
    id: sheet

    required property CategoryListModel categories

    signal chosen(string categoryId, int index)

    width: 880
    isForm: false
    title: qsTr("Categories")
    onOpened: keys.forceActiveFocus()

    KeyGrid {
        id: keys

        model: sheet.categories

        delegate: GridKey {
            required property int index
            required property int number
            required property string categoryId
            required property string name

            objectName: "overview " + name
            grid: keys
            text: name
            mark: number === 0 ? "transparent" : Theme.categoryColour(number)
            onClicked: {
                sheet.close();
                sheet.chosen(categoryId, index);
            }
        }
    }
}
