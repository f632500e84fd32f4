import QtQuick
import QtQuick.Layouts
import Evertill

// A list on the left, with any messages under it, and the chosen row's details on the right.
FocusScope {
    id: page

    default property alias main: mainColumn.data
    property alias side: sideColumn.data
    property alias messages: leftColumn.data
    property int sideWidth: Theme.sidePanelWidth(width)

    Item {
        anchors.fill: parent
        anchors.margins: Theme.margin

        ColumnLayout {
            id: leftColumn

            width: parent.width - sidePanel.width - Theme.margin
            height: parent.height
            spacing: Theme.gap

            Surface {
                Layout.fillWidth: true
                Layout.fillHeight: true

                ColumnLayout {
                    id: mainColumn

                    anchors.fill: parent
                    anchors.margins: Theme.margin
                    spacing: 12
                }
            }
        }

        Surface {
            id: sidePanel

            anchors.right: parent.right
            width: page.sideWidth
            height: parent.height

            ColumnLayout {
                id: sideColumn

                anchors.fill: parent
                anchors.margins: Theme.margin
                spacing: Theme.gap
            }
        }
    }
}
