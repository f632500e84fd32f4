pragma Singleton
import QtQuick

// What the window needs to know of whoever is typing.
QtObject {
    // The dialogs that hold someone's typing. A scan goes into the basket behind them, and leaves them the keyboard.
    property int open: 0
    // How far the page or the dialog is raised, to keep a field clear of the on-screen keyboard.
    property real lift: 0

    // Goods have been scanned for the basket.
    signal scanned
}
