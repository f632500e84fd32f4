import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// What something costs, and its stock in every store. Nothing is rung.
Sheet {
    id: sheet

    required property PriceChecker checker

    width: 880
    visible: checker.isOpen
    title: qsTr("Price check")
    onDismissed: checker.isOpen = false
    onOpened: search.forceActiveFocus()

    RowLayout {
        Layout.preferredHeight: 440
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            Field {
                id: search

                objectName: "priceSearch"
                label: qsTr("Scan a barcode, or search by name")
                text: sheet.checker.search
                onEdited: sheet.checker.search = text
                Keys.onDownPressed: sheet.checker.matches.choose(sheet.checker.matches.chosenRow + 1)
                Keys.onUpPressed: sheet.checker.matches.choose(sheet.checker.matches.chosenRow - 1)
            }

            LineList {
                objectName: "priceMatch"
                lines: sheet.checker.matches
                emptyGlyph: "qr_code_scanner"
                emptyTitle: sheet.checker.name !== "" ? "" : search.text === "" ? qsTr("Scan something") : qsTr("Nothing matches")
                emptyAdvice: qsTr("Nothing is added to the basket.")
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            spacing: Theme.gap

            Banner {
                objectName: "priceProblem"
                text: sheet.checker.problem
            }

            Heading {
                objectName: "checkedName"
                text: sheet.checker.name
                wrapMode: Text.Wrap
                maximumLineCount: 3
            }

            BodyText {
                objectName: "checkedPrice"
                Layout.fillWidth: true
                text: sheet.checker.price
                font.pixelSize: Theme.hugeText
                font.weight: Font.Bold
                fontSizeMode: Text.HorizontalFit
            }

            Prose {
                objectName: "checkedDetails"
                text: sheet.checker.details
            }

            LineList {
                objectName: "stockIn"
                Layout.leftMargin: -Theme.margin
                lines: sheet.checker.stores
                chooses: false
            }
        }
    }
}
