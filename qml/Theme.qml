pragma Singleton
import QtQuick

// Every colour and size of the till. Spaces are multiples of 8.
QtObject {
    property bool dark: false

    readonly property color background: dark ? "#111614" : "#f3f5f4"
    readonly property color surface: dark ? "#1b2220" : "#ffffff"
    readonly property color sunken: dark ? "#27302d" : "#ebefed"
    readonly property color pressed: dark ? "#35413d" : "#dbe2de"
    readonly property color line: dark ? "#2f3a36" : "#dde3e0"
    readonly property color outline: dark ? "#7d8c86" : "#78857f"
    readonly property color text: dark ? "#edf2f0" : "#15201c"
    readonly property color quietText: dark ? "#a2b0aa" : "#57645f"
    readonly property color accent: dark ? "#45cf9c" : "#08724f"
    readonly property color accentPressed: dark ? "#32b585" : "#065a3e"
    readonly property color accentWash: dark ? "#16362b" : "#e0f3eb"
    readonly property color selection: dark ? "#1f6b50" : "#7fd6b4"
    readonly property color textOnAccent: dark ? "#06231a" : "#ffffff"
    readonly property color danger: dark ? "#ff9c94" : "#b3261e"
    readonly property color dangerWash: dark ? "#42201e" : "#fdeceb"
    readonly property color caution: dark ? "#f2c261" : "#875800"
    readonly property color scrim: dark ? "#b3000000" : "#80101a16"

    readonly property string typeface: "Inter"
    readonly property string iconFace: "Material Icons"
    readonly property int smallText: 13
    readonly property int bodyText: 16
    readonly property int largeText: 20
    readonly property int titleText: 28
    readonly property int hugeText: 48

    readonly property int gap: 8
    readonly property int margin: 16
    readonly property int wideMargin: 24
    readonly property int radius: 12
    readonly property int touchSize: 48
    readonly property int keySize: 64
    readonly property int paySize: 72
    readonly property int tileHeight: 128
    // The most that the back office gives a field for a search or a number; and a drop-down or a form's button.
    readonly property int fieldWidth: 400
    readonly property int controlWidth: 280

    readonly property list<color> categoryColours: ["#e39a3b", "#5fae57", "#4f9bd9", "#c96f4f", "#8d76d1", "#dc6f9c", "#3aa9a4", "#a5a13d"]

    // For a mark beside a category's name or products, and never for text. Categories count from 1.
    function categoryColour(number: int): color {
        return categoryColours[(number + categoryColours.length - 1) % categoryColours.length];
    }

    // For a whole tile. A key that a manager has coloured is strong, and one that only has a category faint.
    function tileColour(number: int, isStrong: bool): color {
        return number === 0 ? surface : Qt.tint(surface, Qt.alpha(categoryColour(number), isStrong ? (dark ? 0.38 : 0.42) : 0.1));
    }

    function sidePanelWidth(screenWidth: real): int {
        return Math.max(376, Math.min(520, screenWidth * 0.32));
    }
}
