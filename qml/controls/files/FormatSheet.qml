import QtQuick
import Evertill

// Saves a file in one of a few formats.
SavingSheet {
    id: sheet

    required property list<string> formats
    required property list<string> extensions
    // The one that is CSV, and can follow the shop's way of writing. Negative for none.
    property int csvFormat: -1
    property alias format: choice.chosen

    extension: extensions[format]

    Segments {
        id: choice

        labels: sheet.formats
        onPicked: index => chosen = index
    }

    Toggle {
        objectName: "followsLocale"
        visible: sheet.format === sheet.csvFormat
        text: qsTr("With numbers and days as this shop writes them")
        checked: sheet.exporter.followsLocale
        onToggled: sheet.exporter.followsLocale = checked
    }
}
