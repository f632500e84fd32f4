import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Gives an in-store barcode to each listed product that has none.
CounterSheet {
    id: sheet

    required property CatalogueController catalogue
    readonly property bool isOver: hasRun && !catalogue.work.running
    property bool hasRun: false

    staysOpen: catalogue.work.running
    title: qsTr("Make barcodes")
    onAboutToShow: {
        listed.text = catalogue.describeListed();
        hasRun = false;
        catalogue.work.clear();
    }
    onClosed: catalogue.work.clear()

    BodyText {
        id: listed

        Layout.fillWidth: true
        font.weight: Font.DemiBold
    }

    Prose {
        text: qsTr("Each of these that has no barcode gets one for use in your own stores. Then print it with Labels.")
    }

    WorkStatus {
        work: sheet.catalogue.work
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        enabled: !sheet.catalogue.work.running
        look: ActionButton.Primary
        text: sheet.isOver ? qsTr("Done") : qsTr("Make barcodes")
        onClicked: {
            if (sheet.isOver) {
                sheet.close();
            } else {
                sheet.catalogue.giveBarcodes();
                sheet.hasRun = true;
            }
        }
    }
}
