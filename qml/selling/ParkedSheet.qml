pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property ParkedListModel parked
    required property SaleController sale
    readonly property bool isWaiting: parked.isWaiting

    width: 600
    isForm: false
    title: qsTr("Parked baskets")
    onAboutToShow: list.currentIndex = 0
    onIsWaitingChanged: {
        if (!isWaiting)
            close();
    }
    onOpened: list.forceActiveFocus()

    Prose {
        text: sheet.isWaiting ? qsTr("Asking the other till for it…")
            : sheet.parked.count === 0 ? qsTr("None. Press Park to set a basket aside and serve someone else.")
            : sheet.sale.isBlank ? "" : qsTr("The basket on the screen is parked in its place.")
    }

    RecordList {
        id: list

        Layout.fillWidth: true
        Layout.preferredHeight: Math.min(sheet.parked.count, 7) * 56
        enabled: !sheet.isWaiting
        model: sheet.parked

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
                // Recalling may remove this row.
                const owner = sheet;
                owner.parked.recall(index);
                if (!owner.isWaiting)
                    owner.close();
            }
        }
    }
}
