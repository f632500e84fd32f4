pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

CounterSheet {
    id: sheet

    width: 600
    isForm: false
    title: qsTr("Parked baskets")
    onAboutToShow: list.currentIndex = 0
    onOpened: list.forceActiveFocus()

    Prose {
        text: sheet.counter.parked.count === 0 ? qsTr("None. Press Park to set a basket aside and serve someone else.")
            : sheet.counter.sale.isBlank ? "" : qsTr("The basket on the screen is parked in its place.")
    }

    RecordList {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(sheet.counter.parked.count, 7) * 56
        model: sheet.counter.parked

        delegate: RecordRow {
            required property int index
            required property string title
            required property string detail
            required property string amount

            objectName: "parked " + index
            text: title
            detailText: detail
            figure: amount
            onClicked: {
                sheet.close();
                sheet.counter.parked.recall(index);
            }
        }
    }
}
