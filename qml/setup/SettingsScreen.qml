import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property PrintController printing
    required property Session session
    required property SettingsController settings
    required property TerminalSetup terminalSetup
    required property ScaleSetup scaleSetup
    required property ScannerTest scannerTest
    required property FileCourier files

    signal backupsChosen

    // Either button saves the whole page. Only its own card says so, and only if the other had no problem.
    function save(pressed: SettingsCard, other: SettingsCard): void {
        shop.save();
        till.save();
        other.saved = false;
        pressed.saved = pressed.saved && (other.problem === "" || !other.visible);
    }

    onVisibleChanged: {
        if (visible) {
            till.load(printing.settings());
            shop.load();
        }
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.margin

        ShopSettingsCard {
            id: shop

            visible: screen.session.isOwner
            settings: screen.settings
            files: screen.files
            onSaveChosen: screen.save(shop, till)
        }

        TillSettingsCard {
            id: till

            printing: screen.printing
            terminalSetup: screen.terminalSetup
            scaleSetup: screen.scaleSetup
            settings: screen.settings
            onSaveChosen: screen.save(till, shop)
            onBackupsChosen: screen.backupsChosen()
            onScannerTestChosen: {
                screen.scannerTest.isOpen = true;
                if (!scanner.item)
                    scanner.setSource("ScannerSheet.qml", { "test": screen.scannerTest });
            }
        }
    }

    // Made when first wanted.
    Loader {
        id: scanner
    }
}
