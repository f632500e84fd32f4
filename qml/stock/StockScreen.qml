import QtQuick
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    // The four in the middle are as StockController.Work, plus one.
    enum Tab { Low, Receive, Count, Adjust, Send, Papers }

    required property StockController stock
    required property ProductEditor editor
    required property Session session
    required property Exporter exporter
    property int tab: StockScreen.Low
    property bool takesIn: false
    readonly property bool showsJob: takesIn || (tab !== StockScreen.Low && tab !== StockScreen.Papers)

    // See ProductEditor.load().
    signal editChosen

    function show(chosen: int): void {
        job.keepTyped();
        takesIn = false;
        tab = chosen;
        if (showsJob) {
            stock.work = chosen - 1;
            job.begin();
        }
    }

    function scan(code: string): void {
        if (showsJob)
            stock.scan(code);
    }

    onActiveFocusChanged: {
        if (activeFocus && !showsJob)
            tabs.children[tab].forceActiveFocus();
    }

    Segments {
        id: tabs

        x: Theme.margin
        y: Theme.margin
        width: Math.min(960, parent.width - 2 * Theme.margin)
        labels: [qsTr("Running low"), qsTr("Receive"), qsTr("Count"), qsTr("Adjust"), qsTr("Send to a store"), qsTr("Deliveries and transfers")]
        restingLook: ActionButton.Raised
        chosen: screen.tab
        onPicked: index => screen.show(index)
    }

    Item {
        anchors.fill: parent
        anchors.topMargin: tabs.height + 12

        LowStockPage {
            anchors.fill: parent
            visible: screen.tab === StockScreen.Low
            stock: screen.stock
            editor: screen.editor
            session: screen.session
            exporter: screen.exporter
            onEditChosen: screen.editChosen()
        }

        StockJobPage {
            id: job

            anchors.fill: parent
            visible: screen.showsJob
            stock: screen.stock
            onEnded: screen.takesIn = false
        }

        PapersPage {
            anchors.fill: parent
            visible: screen.tab === StockScreen.Papers && !screen.takesIn
            stock: screen.stock
            session: screen.session
            exporter: screen.exporter
            onTakeInChosen: {
                screen.stock.takeIn();
                screen.takesIn = true;
                job.begin();
            }
        }
    }
}
