pragma Singleton
import QtQuick

// The dialogs that hold someone's typing. A scan goes into the basket behind them, and leaves them the keyboard.
QtObject {
    property int open: 0
}
