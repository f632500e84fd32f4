pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The chosen conflict or notice, or the ticked ones, and what can be done about them.
ColumnLayout {
    id: detail

    required property ReviewListModel review
    readonly property ConflictModel conflict: review.conflict
    readonly property string headline: review.headline

    // The next item is now under the finger.
    signal acted
    signal receiptChosen(string number)
    signal countChosen(string productId)

    function act(deed: var): void {
        deed();
        acted();
    }

    component Answer: ActionButton {
        Layout.fillWidth: true
        Layout.preferredHeight: 56
        textSize: 14
    }

    spacing: Theme.gap
    onHeadlineChanged: {
        scroller.contentY = 0;
        newSku.text = "";
    }

    Scroller {
        id: scroller

        Heading {
            objectName: "reviewHeadline"
            text: detail.headline
            wrapMode: Text.Wrap
        }

        Prose {
            objectName: "reviewExplanation"
            text: detail.review.explanation
            lineHeight: 1.15
        }

        Column {
            id: fields

            Layout.fillWidth: true
            spacing: Theme.gap

            Repeater {
                model: detail.conflict

                FieldChoice {
                    width: fields.width
                    conflict: detail.conflict
                    onAccepted: detail.act(() => detail.review.keepPicks())
                }
            }
        }
    }

    Banner {
        objectName: "reviewOutcome"
        text: detail.review.problem || detail.review.notice
        good: detail.review.problem === ""
    }

    RowLayout {
        Layout.fillHeight: false
        visible: detail.conflict.canChoose && detail.conflict.isSameSku
        spacing: Theme.gap

        Field {
            id: newSku

            objectName: "newSku"
            label: qsTr("If they are different things: a new SKU for the second")
            onAccepted: detail.act(() => detail.review.separate(newSku.text))
        }

        ActionButton {
            objectName: "separate"
            Layout.alignment: Qt.AlignBottom
            enabled: newSku.text !== ""
            text: qsTr("Keep both")
            textSize: 15
            onClicked: detail.act(() => detail.review.separate(newSku.text))
        }
    }

    RowLayout {
        Layout.fillHeight: false
        visible: detail.review.canDecide
        spacing: Theme.gap

        Answer {
            objectName: "keepServer"
            text: detail.review.hasTicks ? detail.review.bulkActions[0] : detail.conflict.actions[0]
            onClicked: detail.act(() => detail.review.keepSide(false))
        }

        Answer {
            objectName: "keepTill"
            text: detail.review.hasTicks ? detail.review.bulkActions[1] : detail.conflict.actions[1]
            onClicked: detail.act(() => detail.review.keepSide(true))
        }

        Answer {
            objectName: "keepPicks"
            visible: !detail.review.hasTicks
            enabled: detail.conflict.hasPicks || detail.conflict.isSameBarcode
            look: detail.conflict.isSameBarcode ? ActionButton.Plain : ActionButton.Primary
            text: detail.conflict.actions[2]
            onClicked: detail.act(() => detail.review.keepPicks())
        }
    }

    RowLayout {
        Layout.fillHeight: false
        visible: detail.review.canRetry || detail.review.canExport || detail.review.canDismiss
        spacing: Theme.gap

        Answer {
            objectName: "showReceipt"
            visible: detail.review.receipt !== ""
            glyph: "receipt_long"
            text: qsTr("Show the receipt")
            onClicked: detail.receiptChosen(detail.review.receipt)
        }

        Answer {
            objectName: "countProduct"
            visible: detail.review.productId !== ""
            glyph: "inventory_2"
            text: qsTr("Count it")
            onClicked: detail.countChosen(detail.review.productId)
        }

        Answer {
            objectName: "retryRejected"
            visible: detail.review.canRetry
            glyph: "refresh"
            text: qsTr("Try again")
            onClicked: detail.act(() => detail.review.retry())
        }

        Answer {
            objectName: "exportFlags"
            visible: detail.review.canExport
            glyph: "download"
            text: qsTr("Export")
            onClicked: detail.act(() => detail.review.exportFlags())
        }

        Answer {
            objectName: "dismissFlag"
            visible: detail.review.canDismiss
            glyph: "done"
            text: detail.review.hasTicks ? qsTr("Dismiss the notices") : qsTr("Dismiss")
            onClicked: detail.act(() => detail.review.dismiss())
        }
    }
}
