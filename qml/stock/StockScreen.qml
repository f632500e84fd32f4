import QtQuick
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    enum Tab { Low, Receive, Count, Stocktake, Adjust, Send, Return, Papers }

    required property BackOffice office
    required property ProductEditor editor
    required property Session session
    readonly property StockController stock: office.stock
    // The work of each tab that is a job.
    readonly property list<int> works: [-1, StockController.Delivery, StockController.Count, -1, StockController.Adjustment,
                                        StockController.Dispatch, StockController.SupplierReturn, -1]
    property int tab: StockScreen.Low
    property bool takesIn: false
    readonly property bool showsJob: takesIn || works[tab] >= 0

    // See ProductEditor.load().
    signal editChosen

    function show(chosen: int): void {
        job.keepTyped();
        takesIn = false;
        tab = chosen;
        if (showsJob) {
            stock.work = works[chosen];
            job.begin();
        }
    }

    function receive(orderId: string): void {
        show(StockScreen.Receive);
        stock.receiveOrder(orderId);
        job.begin();
    }

    function scan(code: string): void {
        if (tab === StockScreen.Stocktake && office.stocktake.isUnderWay)
            show(StockScreen.Count);
        if (showsJob)
            stock.scan(code);
    }

    onActiveFocusChanged: {
        if (activeFocus && !showsJob)
            tabs.children[tab].forceActiveFocus();
    }

    Tabs {
        id: tabs

        labels: [qsTr("Running low"), qsTr("Receive"), qsTr("Count"), qsTr("Stocktake"), qsTr("Adjust"),
                 screen.office.stores.isOfUse ? qsTr("Send to a store") : "", qsTr("Send back"), qsTr("Records")]
        chosen: screen.tab
        onPicked: index => screen.show(index)
    }

    Item {
        anchors.fill: parent
        anchors.topMargin: tabs.height + Theme.gap

        LowStockPage {
            anchors.fill: parent
            visible: screen.tab === StockScreen.Low
            stock: screen.stock
            editor: screen.editor
            session: screen.session
            exporter: screen.office.exporter
            onEditChosen: screen.editChosen()
        }

        StockJobPage {
            id: job

            anchors.fill: parent
            visible: screen.showsJob
            stock: screen.stock
            joinsStocktake: screen.office.stocktake.isUnderWay
            onEnded: screen.takesIn = false
        }

        StocktakePage {
            anchors.fill: parent
            visible: screen.tab === StockScreen.Stocktake
            stocktake: screen.office.stocktake
            exporter: screen.office.exporter
            onCountChosen: screen.show(StockScreen.Count)
        }

        PapersPage {
            anchors.fill: parent
            visible: screen.tab === StockScreen.Papers && !screen.takesIn
            papers: screen.office.papers
            session: screen.session
            exporter: screen.office.exporter
            onTakeInChosen: {
                screen.stock.takeIn(screen.office.papers.papers.chosenKey);
                screen.takesIn = true;
                job.begin();
            }
        }
    }
}
