import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Changes the prices of all the products that are listed.
CounterSheet {
    id: sheet

    required property CatalogueController catalogue
    required property BulkPrices prices
    required property string decimalPoint
    readonly property string way: ["+", "-", "="][direction.chosen]
    readonly property bool isPercent: unit.chosen === 0 && way !== "="
    // It is not offered twice: a second press would change them all again.
    readonly property bool isOver: hasRun && !catalogue.work.running
    property bool hasRun: false
    // Changes whenever the terms do.
    readonly property string terms: `${prices.terms.store}|${prices.terms.starts}|${prices.terms.ends}|${prices.terms.group}|${prices.terms.fromQuantity}`

    width: 800
    staysOpen: catalogue.work.running
    title: qsTr("Change prices")
    onAboutToShow: {
        listed.text = catalogue.describeListed();
        pad.text = "";
        hasRun = false;
        prices.begin();
        catalogue.work.clear();
    }
    onOpened: pad.forceActiveFocus()
    onClosed: catalogue.work.clear()

    BodyText {
        id: listed

        objectName: "listed"
        Layout.fillWidth: true
        font.weight: Font.DemiBold
    }

    RowLayout {
        visible: !sheet.hasRun
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.alignment: Qt.AlignTop
            spacing: Theme.gap

            Segments {
                id: direction

                labels: [qsTr("Raise"), qsTr("Lower"), qsTr("Set to")]
                onPicked: index => chosen = index
            }

            Segments {
                id: unit

                visible: sheet.way !== "="
                labels: [qsTr("By a percentage"), qsTr("By an amount")]
                onPicked: index => chosen = index
            }

            Picker {
                id: rounding

                objectName: "rounding"
                choices: sheet.prices.roundings
                onPicked: index => chosen = index
            }

            PriceTermsFields {
                terms: sheet.prices.terms
            }

            Prose {
                objectName: "examples"
                text: pad.text === "" || sheet.hasRun || sheet.terms === "" ? "" : sheet.prices.foresee(sheet.way, pad.text, sheet.isPercent, rounding.chosen)
                font.pixelSize: 14
                lineHeight: 1.3
            }
        }

        NumberPad {
            id: pad

            objectName: "priceChange"
            Layout.fillWidth: false
            Layout.preferredWidth: 272
            decimalPoint: sheet.decimalPoint
            label: sheet.isPercent ? qsTr("Percent") : qsTr("Amount")
        }
    }

    WorkStatus {
        work: sheet.catalogue.work
    }

    RowLayout {
        visible: sheet.prices.lastChange !== "" && !sheet.catalogue.work.running && (pad.text === "" || sheet.isOver)
        spacing: Theme.gap

        Prose {
            objectName: "lastRepricing"
            text: sheet.prices.lastChange
            font.pixelSize: 14
        }

        ActionButton {
            objectName: "undoRepricing"
            glyph: "undo"
            text: qsTr("Undo that")
            textSize: 14
            onClicked: {
                sheet.prices.undo();
                sheet.hasRun = true;
            }
        }
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: (pad.text !== "" || sheet.isOver) && !sheet.catalogue.work.running
        text: sheet.isOver ? qsTr("Done") : qsTr("Change them all")
        onClicked: {
            if (sheet.isOver) {
                sheet.close();
            } else {
                sheet.prices.change(sheet.way, pad.text, sheet.isPercent, rounding.chosen);
                sheet.hasRun = sheet.catalogue.work.running;
            }
        }
    }
}
