import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// All that a signed-in person sees: the bar, and under it the sale or the list of sales.
FocusScope {
    id: screen

    required property AppFlow app
    readonly property Counter counter: app.counter
    // What a password manager types into the form must not be taken for a barcode.
    readonly property bool takesScans: !joinSheet.visible
    property bool showsSales: false

    function sell(): void {
        showsSales = false;
        saleScreen.focusDefault();
    }

    focus: true
    Keys.onEscapePressed: sell()

    Connections {
        function onScanned(): void {
            bar.closePopups();
            importSheet.close();
            scaleSheet.close();
            screen.sell();
        }

        target: screen.counter.sale
    }

    Connections {
        function onRefunded(): void {
            salesScreen.showNewest();
        }

        target: screen.counter
    }

    Connections {
        function onJoined(): void {
            joinSheet.close();
        }

        target: screen.app
    }

    Shortcut {
        sequence: "F2"
        onActivated: screen.sell()
    }

    Shortcut {
        sequence: "F7"
        onActivated: screen.showsSales = true
    }

    Shortcut {
        sequence: "F5"
        onActivated: screen.counter.sync.syncNow()
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 0

        TopBar {
            id: bar

            Layout.fillWidth: true
            app: screen.app
            showsSales: screen.showsSales
            onSellChosen: screen.sell()
            onSalesChosen: screen.showsSales = true
            onImportChosen: importSheet.open()
            onScalesChosen: scaleSheet.open()
            onJoinChosen: joinSheet.open()
        }

        SaleScreen {
            id: saleScreen

            Layout.fillWidth: true
            Layout.fillHeight: true
            visible: !screen.showsSales
            focus: true
            counter: screen.counter
            onImportChosen: importSheet.open()
        }

        SalesScreen {
            id: salesScreen

            Layout.fillWidth: true
            Layout.fillHeight: true
            visible: screen.showsSales
            sales: screen.counter.sales
            refund: screen.counter.refund
        }
    }

    ImportSheet {
        id: importSheet

        importer: screen.counter.importer
    }

    ScaleSheet {
        id: scaleSheet

        settings: screen.counter.scales
    }

    Sheet {
        id: joinSheet

        title: qsTr("Join a server")
        onAboutToShow: screen.app.clearError()
        onOpened: joinForm.reset()
        onDismissed: {
            screen.app.cancel();
            close();
        }

        BodyText {
            Layout.fillWidth: true
            text: qsTr("This shop and all of its sales go up to the server. Use the code that the server made for the shop's first till.")
            quiet: true
            wrapMode: Text.Wrap
        }

        JoinForm {
            id: joinForm

            app: screen.app
            onAbandoned: joinSheet.close()
        }
    }
}
