import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Products, or the ways to pay, on the left; the basket, or the last sale's change, on the right.
FocusScope {
    id: screen

    required property Counter counter
    readonly property SaleController sale: counter.sale
    readonly property bool paying: sale.phase === SaleController.Paying
    readonly property bool asking: sale.question !== SaleController.NoQuestion

    signal importChosen

    function focusDefault(): void {
        if (paying)
            tender.begin();
        else
            browser.focusSearch();
    }

    onPayingChanged: focusDefault()
    onAskingChanged: {
        if (!asking)
            doubleTap.restart();
    }
    // One thing at a time, and the missed items last.
    Keys.onEscapePressed: {
        if (paying)
            sale.backToBasket();
        else if (counter.products.search !== "")
            browser.clearSearch();
        else if (sale.problem !== "")
            sale.dismissProblem();
        else
            sale.dismissMissedItem();
    }
    // A letter that nothing else wants starts a search.
    Keys.onPressed: event => {
        event.accepted = !paying && event.text > " " && event.key !== Qt.Key_Delete;
        if (event.accepted) {
            counter.products.search = event.text;
            browser.focusSearch();
        }
    }

    Connections {
        function onScanned(): void {
            browser.clearSearch();
            basket.closePopups();
        }

        function onSold(): void {
            browser.clearSearch();
            doubleTap.restart();
        }

        function onLineRemoved(): void {
            doubleTap.restart();
        }

        target: screen.sale
    }

    // After a payment, a dialog or a removed line, something else is under the finger. A second tap must not hit it.
    Timer {
        id: doubleTap

        interval: 400
    }

    Shortcut {
        sequence: "F12"
        enabled: screen.visible
        onActivated: screen.sale.beginPayment()
    }

    Shortcut {
        sequence: "F4"
        enabled: screen.visible && !screen.paying && !screen.sale.isEmpty
        onActivated: basket.focusLines()
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.margin

        ColumnLayout {
            spacing: Theme.gap

            ProductBrowser {
                id: browser

                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: !screen.paying
                focus: true
                counter: screen.counter
                onImportChosen: screen.importChosen()
            }

            TenderPanel {
                id: tender

                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: screen.paying
                sale: screen.sale
            }

            Banner {
                objectName: "missedItem"
                text: screen.sale.missedItem
                loud: true
                dismissable: true
                onDismissed: screen.sale.dismissMissedItem()
            }

            Banner {
                objectName: "problem"
                text: screen.asking ? "" : screen.sale.problem
                dismissable: true
                onDismissed: screen.sale.dismissProblem()
            }
        }

        Surface {
            Layout.preferredWidth: Theme.sidePanelWidth(screen.width)
            Layout.fillHeight: true

            BasketPanel {
                id: basket

                anchors.fill: parent
                visible: screen.sale.phase !== SaleController.Finished
                sale: screen.sale
                onLeftLines: browser.focusSearch()
            }

            OutcomePanel {
                anchors.fill: parent
                visible: !basket.visible
                sale: screen.sale
            }
        }
    }

    MouseArea {
        objectName: "doubleTapGuard"
        anchors.fill: parent
        visible: doubleTap.running
    }

    QuestionSheet {
        sale: screen.sale
    }
}
