import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

Sheet {
    id: sheet

    required property ScaleSettings settings

    width: 520
    title: qsTr("Scale labels")
    onAboutToShow: layout.text = settings.load()
    onDismissed: close()

    BodyText {
        Layout.fillWidth: true
        text: qsTr("A scale prints the weight or the price inside its barcode, in a way that differs by country. Choose yours, or leave this empty if you have no scale.")
        quiet: true
        wrapMode: Text.Wrap
    }

    ChoiceField {
        id: layout

        objectName: "scaleLayout"
        focus: true
        label: qsTr("Country, or your scale's own pattern")
        hint: qsTr("No scale")
        choices: sheet.settings.countries
    }

    BodyText {
        Layout.fillWidth: true
        text: qsTr("A pattern such as 20IIIIIPPP.PP spells out the first 12 digits: I is the item's number, P the price and W the weight in kilograms.")
        quiet: true
        font.pixelSize: 14
        wrapMode: Text.Wrap
    }

    Banner {
        objectName: "scaleError"
        text: sheet.settings.error
    }

    ActionButton {
        objectName: "saveScaleLayout"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Save")
        onClicked: {
            if (sheet.settings.save(layout.text))
                sheet.close();
        }
    }
}
