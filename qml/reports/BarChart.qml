pragma ComponentBehavior: Bound
import QtQuick
import Evertill

// See ReportController.bars. Where they are narrow, only some have a label, and pointing at one gives its figure.
Item {
    id: chart

    required property var bars
    readonly property real step: Math.min(160, width / Math.max(1, bars.length))
    readonly property int labelEvery: Math.ceil(56 / step)
    readonly property bool showsFigures: step >= 72
    readonly property real plotHeight: height - 44
    readonly property var pointed: pointer.containsMouse ? bars[Math.floor(pointer.mouseX / step)] : undefined

    Accessible.role: Accessible.Chart

    Repeater {
        model: chart.bars

        Item {
            id: slot

            required property int index
            required property var modelData

            x: index * chart.step
            width: chart.step
            height: chart.height

            Rectangle {
                id: bar

                x: (slot.width - width) / 2
                y: 20 + chart.plotHeight - height
                width: Math.max(1, slot.width * 0.7)
                height: slot.modelData.share === 0 ? 0 : Math.max(2, Math.abs(slot.modelData.share) * chart.plotHeight / 1000)
                radius: Math.min(4, width / 3)
                color: slot.modelData.share < 0 ? Theme.danger : Theme.accent
            }

            BodyText {
                anchors.bottom: bar.top
                anchors.bottomMargin: 2
                x: Math.max(-slot.x, Math.min(chart.width - slot.x - width, (slot.width - width) / 2))
                visible: !chart.pointed ? chart.showsFigures || Math.abs(slot.modelData.share) === 1000 : chart.showsFigures
                text: slot.modelData.text
                font.pixelSize: 12
                font.weight: Font.Medium
            }

            BodyText {
                anchors.bottom: parent.bottom
                width: chart.step * chart.labelEvery - 4
                visible: slot.index % chart.labelEvery === 0 && slot.x + 48 <= chart.width
                text: slot.modelData.label
                quiet: true
                font.pixelSize: 12
                horizontalAlignment: chart.labelEvery === 1 ? Text.AlignHCenter : Text.AlignLeft
            }
        }
    }

    Rectangle {
        y: 20 + chart.plotHeight
        width: parent.width
        height: 1
        color: Theme.line
    }

    BodyText {
        visible: chart.pointed !== undefined && !chart.showsFigures
        text: chart.pointed ? chart.pointed.label + ": " + chart.pointed.text : ""
        font.pixelSize: Theme.smallText
        font.weight: Font.DemiBold
    }

    MouseArea {
        id: pointer

        anchors.fill: parent
        hoverEnabled: true
    }
}
