import QtQuick
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    enum Tab { Draft, Orders }

    required property OrderDraft draft
    required property OrdersController orders
    required property Exporter exporter
    property alias tab: tabs.chosen

    signal receiveChosen(string orderId)

    Connections {
        function onPlaced(): void {
            tabs.chosen = PurchasingScreen.Orders;
            placed.save();
        }

        target: screen.draft
    }

    Tabs {
        id: tabs

        labels: [qsTr("New order"), qsTr("Orders")]
        onPicked: index => {
            if (drafting.commit())
                chosen = index;
        }
    }

    OrderDraftPage {
        id: drafting

        anchors.fill: parent
        anchors.topMargin: tabs.height + Theme.gap
        visible: tabs.chosen === PurchasingScreen.Draft
        draft: screen.draft
    }

    OrdersPage {
        id: placed

        anchors.fill: drafting
        visible: tabs.chosen === PurchasingScreen.Orders
        orders: screen.orders
        exporter: screen.exporter
        onReceiveChosen: screen.receiveChosen(screen.orders.orders.chosenKey)
    }
}
