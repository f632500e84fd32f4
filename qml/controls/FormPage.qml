import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill

// A whole screen with one card in its middle, which scrolls if the window is too short for it.
FocusScope {
    id: page

    default property alias content: column.data
    property string title
    property string lead
    property int cardWidth: 480

    focus: true
    onTitleChanged: centre.unsettle()

    SteadyCentre {
        id: centre

        room: view.contentHeight
        size: card.height
        shown: page.visible
    }

    Flickable {
        id: view

        anchors.fill: parent
        contentHeight: Math.max(height, card.height + 2 * Theme.margin)
        boundsBehavior: Flickable.StopAtBounds
        ScrollBar.vertical: SlimScrollBar {}

        Surface {
            id: card

            anchors.horizontalCenter: parent.horizontalCenter
            y: centre.y
            width: page.cardWidth
            height: column.implicitHeight + 64
            radius: 20

            ColumnLayout {
                id: column

                x: 32
                y: 32
                width: parent.width - 64
                spacing: Theme.margin

                RowLayout {
                    spacing: Theme.margin

                    Rectangle {
                        implicitWidth: Theme.touchSize
                        implicitHeight: Theme.touchSize
                        radius: Theme.radius
                        color: Theme.accent

                        Icon {
                            anchors.centerIn: parent
                            text: "storefront"
                            color: Theme.textOnAccent
                            size: 28
                        }
                    }

                    BodyText {
                        Layout.fillWidth: true
                        text: page.title
                        font.pixelSize: Theme.titleText
                        font.weight: Font.Bold
                        wrapMode: Text.Wrap
                    }
                }

                BodyText {
                    Layout.fillWidth: true
                    visible: text !== ""
                    text: page.lead
                    quiet: true
                    wrapMode: Text.Wrap
                    lineHeight: 1.15
                }
            }
        }
    }
}
