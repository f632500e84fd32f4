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

    signal importChosen

    function focusDefault(): void {
        if (paying)
            tender.begin();
        else
            browser.focusSearch();
    }

    onPayingChanged: focusDefault()
    Keys.onEscapePressed: {
        if (paying)
            sale.backToBasket();
        else
            browser.clearSearch();
        sale.dismissProblem();
        sale.dismissMissedItem();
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

        target: screen.sale
    }

    // The tiles come back under the finger that paid. A second tap must not start a sale and hide the change.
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
        enabled: screen.visible && !screen.paying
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

                MouseArea {
                    objectName: "doubleTapGuard"
                    anchors.fill: parent
                    visible: doubleTap.running
                }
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
                text: screen.sale.question === SaleController.NoQuestion ? screen.sale.problem : ""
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

    QuestionSheet {
        sale: screen.sale
    }
}
