import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property Counter counter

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

            settings: screen.counter.settings
        }

        TillSettingsCard {
            id: till

            counter: screen.counter
        }
    }
}
