import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// One product's prices or their history on the left, and a form for one on the right.
CounterSheet {
    id: sheet

    required property ProductPrices prices

    function show(productId: string, name: string): void {
        title = name;
        shown.chosen = 0;
        prices.open(productId);
        open();
    }

    width: 920
    onOpened: price.forceActiveFocus()

    RowLayout {
        Layout.preferredHeight: 500
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 4
            spacing: Theme.gap

            Segments {
                id: shown

                labels: [qsTr("Prices"), qsTr("History")]
                onPicked: index => chosen = index
            }

            LineList {
                objectName: "priceRow"
                visible: shown.chosen === 0
                lines: sheet.prices.prices
                onActivated: sheet.prices.loadChosen()
            }

            LineList {
                objectName: "priceHistory"
                visible: shown.chosen === 1
                lines: sheet.prices.history
                chooses: false
                emptyTitle: qsTr("No changes yet")
            }

            ActionButton {
                objectName: "removePrice"
                Layout.fillWidth: true
                visible: shown.chosen === 0 && sheet.prices.canRemove
                text: qsTr("Take this price away")
                ink: Theme.danger
                onClicked: sheet.prices.remove()
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 3
            spacing: Theme.gap

            Field {
                id: price

                objectName: "newPrice"
                label: qsTr("Price")
                text: sheet.prices.price
                onEdited: sheet.prices.price = text
                onAccepted: sheet.prices.save()
            }

            PriceTermsFields {
                Layout.fillHeight: false
                terms: sheet.prices.terms
                onAccepted: sheet.prices.save()
            }

            Prose {
                visible: sheet.prices.problem === ""
                text: qsTr("With a last day, a group or a quantity it is a special price, which counts where it is lower. Otherwise it is the regular price from its first day.")
                font.pixelSize: 14
            }

            Item {
                Layout.fillHeight: true
            }

            Banner {
                objectName: "formProblem"
                text: sheet.prices.problem
            }

            ActionButton {
                objectName: "savePrice"
                Layout.fillWidth: true
                look: ActionButton.Primary
                enabled: price.text !== ""
                text: qsTr("Set this price")
                onClicked: sheet.prices.save()
            }
        }
    }
}
