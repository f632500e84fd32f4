import QtQuick
import QtQuick.Controls.Basic
import Evertill
import Evertill.Views

ApplicationWindow {
    id: window

    required property AppFlow app
    // Read by the scanner's filter.
    readonly property bool takesScans: (stage.item as CounterScreen)?.takesScans ?? false
    property bool mayClose: false

    // By file, since Qt 6.4's Loader cannot make a component that is bound to this one's ids.
    function showStage(): void {
        const screens = ["setup/UnlockScreen.qml", "setup/SetupScreen.qml", "setup/SignInScreen.qml",
                         "setup/RecoveryCodeScreen.qml", "shell/CounterScreen.qml"];
        stage.setSource(screens[app.stage], { "app": app });
        stage.forceActiveFocus();
        // A change of language makes the stage anew, under the sheet in which it was chosen.
        const sheet = sheets.item as Sheet;
        if (sheet?.visible)
            sheet.contentItem.forceActiveFocus();
    }

    function showSheet(file: string, properties: var): void {
        sheets.source = "";
        sheets.setSource(file, properties);
    }

    function showHelp(): void {
        showSheet("shell/HelpSheet.qml", { "app": app });
    }

    function showPreferences(): void {
        showSheet("shell/PreferencesSheet.qml", { "preferences": app.preferences });
    }

    minimumWidth: 960
    minimumHeight: 680
    title: app.shopName === "" ? "Evertill" : app.shopName + " · " + app.tillCode + " — Evertill"
    color: Theme.background
    font.family: Theme.typeface
    // For Qt's own file dialog, which shows where the desktop offers none.
    palette {
        window: Theme.surface
        windowText: Theme.text
        base: Theme.surface
        text: Theme.text
        button: Theme.sunken
        buttonText: Theme.text
        // It draws a chosen row in `highlightedText` on little more than `light`.
        highlight: Theme.selection
        highlightedText: Theme.text
        light: Theme.pressed
        midlight: Theme.pressed
        mid: Theme.outline
        dark: Theme.outline
        shadow: Theme.scrim
    }
    onClosing: close => {
        close.accepted = mayClose || closingSheet.salesWaiting === 0;
        if (!close.accepted)
            closingSheet.open();
    }
    Component.onCompleted: showStage()

    Binding {
        target: Theme
        property: "dark"
        value: window.app.preferences.dark
    }

    Connections {
        function onStageChanged(): void {
            window.showStage();
        }

        target: window.app
    }

    Connections {
        function onHelpChosen(): void {
            window.showHelp();
        }

        function onPreferencesChosen(): void {
            window.showPreferences();
        }

        target: stage.item as CounterScreen
    }

    Shortcut {
        sequence: "F1"
        onActivated: window.showHelp()
    }

    Loader {
        id: stage

        y: -Forms.lift
        width: parent.width
        height: parent.height
        focus: true
        enabled: !window.app.access.busy
    }

    // The counter has these in its menu.
    Row {
        anchors.right: parent.right
        anchors.top: parent.top
        anchors.margins: Theme.gap
        visible: window.app.stage !== AppFlow.Trading

        ActionButton {
            objectName: "showPreferences"
            look: ActionButton.Bare
            glyph: "translate"
            label: qsTr("Language and screen")
            ink: Theme.quietText
            onClicked: window.showPreferences()
        }

        ActionButton {
            objectName: "showHelp"
            look: ActionButton.Bare
            glyph: "help_outline"
            label: qsTr("Help")
            ink: Theme.quietText
            onClicked: window.showHelp()
        }
    }

    // These are made only when wanted, so that the till starts sooner.
    Loader {
        id: sheets
    }

    Loader {
        active: window.app.preferences.touchKeyboard
        Component.onCompleted: setSource("shell/TouchKeyboard.qml", { "window": window, "preferences": window.app.preferences })
    }

    ClosingSheet {
        id: closingSheet

        sync: window.app.sync
        onConfirmed: {
            window.mayClose = true;
            window.close();
        }
    }

    KeeperSheet {
        access: window.app.access
    }
}
