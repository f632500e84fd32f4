import QtQuick
import QtQuick.Layouts
import Evertill

BodyText {
    Layout.fillWidth: true
    visible: text !== ""
    font.pixelSize: Theme.largeText
    font.weight: Font.DemiBold
}
