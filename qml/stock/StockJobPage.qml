pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A delivery, a count, an adjustment, a return or a half of a transfer, as it is being put together.
SplitPage {
    id: page

    required property StockController stock
    required property bool joinsStocktake
    readonly property int work: stock.work
    readonly property var details: stock.details
    readonly property string choiceName: work === StockController.Adjustment ? "reason" : work === StockController.Dispatch ? "store" : ""
    // See StockController.choices().
    property var choices: []
    property bool confirmsDiscarding: false
    readonly property string orderNumber: work === StockController.Delivery ? details.order_number ?? "" : ""
    readonly property string checkingIn: qsTr("Save it if all has come, or correct a quantity. If you scan instead, only what you scan counts.")

    signal ended

    function begin(): void {
        choices = stock.choices(choiceName);
        supplier.choices = Array.from(stock.choices("supplier")).map(each => each.label);
        supplier.text = Object(stock.details).supplier ?? "";
        note.text = Object(stock.details).note ?? "";
        confirmsDiscarding = false;
        search.forceActiveFocus();
    }

    function keepTyped(): void {
        if (visible) {
            stock.setDetail("supplier", supplier.text);
            stock.setDetail("note", note.text);
        }
    }

    function conclude(): void {
        if (stock.size === 0) {
            begin();
            ended();
        }
    }

    messages: Banner {
        objectName: "stockOutcome"
        text: page.stock.problem || page.stock.outcome
        good: page.stock.problem === ""
        loud: !good
        dismissable: true
        onDismissed: page.stock.dismiss()
    }

    side: [
        Scroller {
            Heading {
                objectName: "stockJob"
                text: page.orderNumber !== "" ? qsTr("Receive %1").arg(page.orderNumber)
                    : [qsTr("Receive a delivery"), qsTr("Count stock"), qsTr("Adjust stock"), qsTr("Send to a store"), qsTr("Take in a transfer"),
                       qsTr("Send back to a supplier")][page.work]
            }

            Prose {
                text: [page.orderNumber === "" ? "" : page.checkingIn,
                       page.joinsStocktake ? qsTr("A stocktake is under way. When you save this list, it is added to what the other lists have counted.")
                                           : qsTr("Each product is set to what you count, as of when you last scanned it. The shop can go on selling. Products that you leave out stay as they are."),
                       qsTr("Found goods are added. For any other reason they are taken off."),
                       page.choices.length === 0 ? qsTr("The shop has no other store yet. An owner opens one under Tills.") : qsTr("It leaves this store's stock now, and joins the other's when that takes it in."),
                       page.checkingIn, qsTr("It leaves this store's stock, and the record shows what it cost.")][page.work]
                font.pixelSize: 14
            }

            Picker {
                objectName: "stockChoice"
                visible: page.choiceName !== "" && page.choices.length > 0
                choices: page.choices.map(each => each.label)
                chosen: page.choices.findIndex(each => each.value === page.stock.details[page.choiceName])
                text: choices[chosen] ?? (page.choiceName === "reason" ? qsTr("Choose a reason") : qsTr("Choose a store"))
                onPicked: index => page.stock.setDetail(page.choiceName, page.choices[index].value)
            }

            ChoiceField {
                id: supplier

                objectName: "supplier"
                visible: page.work === StockController.SupplierReturn || (page.work === StockController.Delivery && page.orderNumber === "")
                label: qsTr("Supplier")
                choices: []
                takesNew: page.work === StockController.Delivery
                onEdited: page.keepTyped()
                onActiveFocusChanged: page.keepTyped()
            }

            Field {
                id: note

                objectName: "stockNote"
                label: page.work === StockController.Delivery ? qsTr("Their reference, or a note") : qsTr("Note")
                onEdited: page.keepTyped()
            }

            FileButton {
                objectName: "attach"
                Layout.fillWidth: true
                visible: page.work === StockController.Delivery
                glyph: "attach_file"
                text: page.stock.isAttaching ? qsTr("Reading the file…") : page.details.attachment_name ?? qsTr("Attach the delivery note")
                textSize: 14
                onChosen: path => page.stock.attach(path)
            }
        },
        Banner {
            objectName: "shortfall"
            text: page.stock.shortfall
        },
        Prose {
            objectName: "unscanned"
            text: page.stock.unscanned > 0 ? (page.stock.unscanned === 1 ? qsTr("1 expected product has not been scanned. It counts as not having come.") : qsTr("%L1 expected products have not been scanned. They count as not having come.").arg(page.stock.unscanned)) : ""
            font.pixelSize: 14
        },
        ActionButton {
            objectName: "restAsExpected"
            Layout.fillWidth: true
            visible: page.stock.unscanned > 0
            text: qsTr("They came as expected")
            textSize: 14
            onClicked: page.stock.takeRestAsExpected()
        },
        Banner {
            objectName: "confirmDiscarding"
            text: page.confirmsDiscarding ? qsTr("No stock changes.") : ""
            action: qsTr("Discard it")
            onActed: {
                page.stock.discard();
                page.conclude();
            }
        },
        RowLayout {
            Layout.fillHeight: false
            spacing: Theme.gap

            ActionButton {
                objectName: "discardStock"
                Layout.preferredHeight: 56
                enabled: page.stock.size > 0
                glyph: "delete_outline"
                label: qsTr("Discard this list")
                onClicked: page.confirmsDiscarding = !page.confirmsDiscarding
            }

            ActionButton {
                objectName: "finishStock"
                Layout.fillWidth: true
                Layout.preferredHeight: 56
                enabled: page.stock.size > 0 && !page.stock.isAttaching
                look: ActionButton.Primary
                text: page.stock.shortfall !== "" ? qsTr("Send it all the same") : page.stock.size - page.stock.unscanned > 1
                    ? qsTr("Save %1 products").arg(page.stock.size - page.stock.unscanned) : qsTr("Save")
                onClicked: {
                    supplier.complete();
                    page.keepTyped();
                    page.stock.finish();
                    page.conclude();
                }
            }
        }
    ]

    Field {
        id: search

        readonly property LineListModel shown: text === "" ? page.stock.lines : page.stock.matches

        objectName: "stockSearch"
        Layout.maximumWidth: Theme.fieldWidth
        label: qsTr("Add a product")
        hint: qsTr("Scan it, or search by name")
        text: page.stock.search
        onEdited: page.stock.search = text
        onAccepted: text === "" ? page.stock.askQuantity() : page.stock.addMatch()
        Keys.onDownPressed: shown.choose(shown.chosenRow + 1)
        Keys.onUpPressed: shown.choose(shown.chosenRow - 1)
    }

    LineList {
        objectName: "match"
        visible: search.text !== ""
        lines: page.stock.matches
        emptyGlyph: "search_off"
        emptyTitle: qsTr("Nothing matches")
        emptyAdvice: qsTr("Try the start of any word in the product's name, or its SKU.")
        onActivated: {
            search.forceActiveFocus();
            page.stock.addMatch();
        }
    }

    LineList {
        id: jobLines

        objectName: "stockLine"
        visible: search.text === ""
        lines: page.stock.lines
        emptyGlyph: "qr_code_scanner"
        emptyTitle: qsTr("Scan the goods")
        emptyAdvice: qsTr("Each scan adds one. The list is kept until you save or discard it.")
    }

    RowLayout {
        Layout.fillHeight: false
        visible: jobLines.visible && page.stock.size > 0
        spacing: Theme.gap

        ActionButton {
            objectName: "lineQuantity"
            text: qsTr("Quantity")
            textSize: 14
            onClicked: page.stock.askQuantity()
        }

        ActionButton {
            objectName: "lineCost"
            visible: page.work === StockController.Delivery
            text: qsTr("New cost")
            textSize: 14
            onClicked: page.stock.askCost()
        }

        ActionButton {
            objectName: "removeStockLine"
            text: qsTr("Remove")
            textSize: 14
            onClicked: page.stock.removeLine()
        }

        Item {
            Layout.fillWidth: true
        }
    }
}
