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
                         "setup/RecoveryCodeScreen.qml", "counter/CounterScreen.qml"];
        stage.setSource(screens[app.stage], { "app": app });
        stage.forceActiveFocus();
    }

    width: Math.min(1280, Screen.desktopAvailableWidth)
    height: Math.min(800, Screen.desktopAvailableHeight)
    minimumWidth: 960
    minimumHeight: 680
    visible: true
    title: app.shopName === "" ? "Evertill" : app.shopName + " · " + app.tillCode + " — Evertill"
    color: Theme.background
    font.family: Theme.typeface
    onClosing: close => {
        close.accepted = mayClose || closingSheet.salesWaiting === 0;
        if (!close.accepted)
            closingSheet.open();
    }
    Component.onCompleted: showStage()

    Binding {
        target: Theme
        property: "dark"
        value: window.app.dark
    }

    Connections {
        function onStageChanged(): void {
            window.showStage();
        }

        target: window.app
    }

    Loader {
        id: stage

        anchors.fill: parent
        focus: true
        enabled: !window.app.access.busy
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
