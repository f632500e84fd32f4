import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Changes the prices of all the products that are listed.
CounterSheet {
    id: sheet

    required property CatalogueController catalogue
    required property string decimalPoint
    readonly property string way: ["+", "-", "="][direction.chosen]
    readonly property bool isPercent: unit.chosen === 0 && way !== "="
    // It is not offered twice: a second press would change them all again.
    readonly property bool isOver: hasRun && !catalogue.work.running
    property bool hasRun: false

    width: 720
    staysOpen: catalogue.work.running
    title: qsTr("Change prices")
    onAboutToShow: {
        listed.text = catalogue.describeListed();
        pad.text = "";
        hasRun = false;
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
                choices: sheet.catalogue.roundings
                onPicked: index => chosen = index
            }

            Prose {
                objectName: "examples"
                Layout.topMargin: Theme.gap
                text: pad.text === "" || sheet.hasRun ? "" : sheet.catalogue.foreseePrices(sheet.way, pad.text, sheet.isPercent, rounding.chosen)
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

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: pad.text !== "" && !sheet.catalogue.work.running
        text: sheet.isOver ? qsTr("Done") : qsTr("Change them all")
        onClicked: {
            if (sheet.isOver) {
                sheet.close();
            } else {
                sheet.catalogue.changePrices(sheet.way, pad.text, sheet.isPercent, rounding.chosen);
                sheet.hasRun = sheet.catalogue.work.running;
            }
        }
    }
}
