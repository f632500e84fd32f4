import QtQuick
import QtQuick.Layouts
import Evertill

// The title of some settings that belong together.
BodyText {
    Layout.fillWidth: true
    Layout.topMargin: Theme.gap
    color: Theme.accent
    font.weight: Font.DemiBold
    Accessible.role: Accessible.Heading
}
