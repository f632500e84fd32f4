import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Gives an in-store barcode to each listed product that has none.
JobSheet {
    required property CatalogueController catalogue

    title: qsTr("Make barcodes")
    action: qsTr("Make barcodes")
    work: catalogue.work
    onAboutToShow: listed.text = catalogue.describeListed()
    onStarted: catalogue.giveBarcodes()

    BodyText {
        id: listed

        Layout.fillWidth: true
        font.weight: Font.DemiBold
    }

    Prose {
        text: qsTr("Each of these that has no barcode gets one for use in your own stores. Then print it with Labels.")
    }
}
