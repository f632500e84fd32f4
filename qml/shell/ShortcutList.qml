pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill

// A heading, and under it what some keys do.
Column {
    id: list

    required property string title
    // Pairs: the keys, with a space between alternatives, and their meaning.
    required property var shortcuts

    Layout.fillWidth: true
    Layout.preferredWidth: 1
    Layout.alignment: Qt.AlignTop
    spacing: 4

    BodyText {
        bottomPadding: 4
        text: list.title
        font.weight: Font.DemiBold
    }

    Repeater {
        model: list.shortcuts

        Item {
            id: row

            required property var modelData

            width: list.width
            height: Math.max(28, meaning.height)

            BodyText {
                id: meaning

                anchors.verticalCenter: parent.verticalCenter
                width: parent.width - caps.width - Theme.gap
                text: row.modelData[1]
                font.pixelSize: 14
                wrapMode: Text.Wrap
            }

            Row {
                id: caps

                anchors.right: parent.right
                anchors.verticalCenter: parent.verticalCenter
                spacing: 4

                Repeater {
                    model: row.modelData[0].split(" ")

                    Rectangle {
                        id: cap

                        required property string modelData

                        objectName: "shortcut " + modelData
                        width: name.width + 12
                        height: 24
                        radius: 6
                        color: Theme.sunken

                        BodyText {
                            id: name

                            anchors.centerIn: parent
                            text: cap.modelData.replace("Ctrl", qsTr("Ctrl")).replace("Insert", qsTr("Ins")).replace("Delete", qsTr("Del"))
                            font.pixelSize: Theme.smallText
                            font.weight: Font.Medium
                        }
                    }
                }
            }
        }
    }
}
