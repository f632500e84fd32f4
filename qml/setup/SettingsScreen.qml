import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property Counter counter

    // Either button saves the whole page.
    function save(): void {
        shop.save();
        till.save();
    }

    onVisibleChanged: {
        if (visible) {
            till.load(counter.printing.settings());
            shop.load();
        }
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.margin

        ShopSettingsCard {
            id: shop

            visible: screen.counter.session.isOwner
            settings: screen.counter.settings
            onSaveChosen: screen.save()
        }

        TillSettingsCard {
            id: till

            counter: screen.counter
            onSaveChosen: screen.save()
        }
    }
}
