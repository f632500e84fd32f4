import QtQuick
import QtQuick.Layouts
import Evertill

BodyText {
    Layout.fillWidth: true
    font.pixelSize: Theme.largeText
    font.weight: Font.DemiBold
}
