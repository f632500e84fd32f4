import QtQuick
import Evertill
import Evertill.Views

// Each choice takes effect at once.
Sheet {
    id: sheet

    required property Preferences preferences

    title: qsTr("Language and screen")
    onDismissed: close()
    Component.onCompleted: open()

    Segments {
        labels: sheet.preferences.languageNames
        chosen: Array.from(sheet.preferences.languages).indexOf(sheet.preferences.language)
        onPicked: index => sheet.preferences.language = sheet.preferences.languages[index]
    }

    Prose {
        text: qsTr("German and Spanish are machine translations. Amounts and dates are written as in the shop's country.")
        font.pixelSize: 14
    }

    Toggle {
        objectName: "switchTheme"
        text: qsTr("Dark colours")
        checked: sheet.preferences.dark
        onToggled: sheet.preferences.dark = checked
    }

    Toggle {
        objectName: "switchKeyboard"
        text: qsTr("Show a keyboard when a field is tapped")
        checked: sheet.preferences.touchKeyboard
        onToggled: sheet.preferences.touchKeyboard = checked
    }
}
