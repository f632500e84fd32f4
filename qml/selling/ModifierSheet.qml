pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// All of a product's modifiers at once. Space chooses one, and Enter adds the line.
Sheet {
    id: sheet

    required property ModifierPicker picker

    width: 720
    visible: picker.isOpen
    title: picker.name
    onDismissed: picker.dismiss()
    onOpened: {
        scroller.contentY = 0;
        confirm.forceActiveFocus();
    }

    Scroller {
        id: scroller

        Layout.preferredHeight: Math.min(contentHeight, sheet.parent.height - 300)

        Flow {
            Layout.preferredWidth: scroller.width - 12
            spacing: Theme.gap

            Repeater {
                model: sheet.picker

                FocusScope {
                    id: entry

                    required property int index
                    required property string label
                    required property string detail
                    required property bool isHeading
                    required property bool isChosen

                    width: isHeading ? scroller.width - 12 : Math.floor((scroller.width - 12 - 2 * Theme.gap) / 3)
                    height: isHeading ? 32 : Theme.keySize

                    RowLayout {
                        anchors.bottom: parent.bottom
                        width: parent.width
                        visible: entry.isHeading

                        BodyText {
                            Layout.fillWidth: true
                            text: entry.label
                            font.weight: Font.DemiBold
                        }

                        BodyText {
                            text: entry.detail
                            quiet: true
                            font.pixelSize: 14
                        }
                    }

                    ActionButton {
                        id: choice

                        objectName: "modifier " + entry.label
                        anchors.fill: parent
                        visible: !entry.isHeading
                        look: entry.isChosen ? ActionButton.Chosen : ActionButton.Plain
                        label: entry.label + " " + entry.detail
                        leftPadding: Theme.margin
                        rightPadding: Theme.margin
                        Accessible.checkable: true
                        Accessible.checked: entry.isChosen
                        onClicked: sheet.picker.toggle(entry.index)
                        onReturned: sheet.picker.confirm()
                        takesReturn: false

                        contentItem: RowLayout {
                            BodyText {
                                Layout.fillWidth: true
                                text: entry.label
                                color: choice.ink
                                font.pixelSize: 15
                                font.weight: Font.DemiBold
                                wrapMode: Text.Wrap
                                maximumLineCount: 2
                            }

                            BodyText {
                                text: entry.detail
                                color: choice.ink
                                font.pixelSize: 14
                            }
                        }
                    }
                }
            }
        }
    }

    Banner {
        objectName: "modifierProblem"
        text: sheet.picker.problem
    }

    ActionButton {
        id: confirm

        objectName: "confirmModifiers"
        Layout.fillWidth: true
        Layout.preferredHeight: Theme.keySize
        look: ActionButton.Primary
        text: qsTr("Done, %1").arg(sheet.picker.price)
        textSize: 18
        onClicked: sheet.picker.confirm()
    }
}
