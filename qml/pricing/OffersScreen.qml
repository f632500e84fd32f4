pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property OffersController offers
    readonly property string chosenId: offers.lines.chosenKey
    property bool confirmsDeletion: false

    onChosenIdChanged: confirmsDeletion = false

    side: [
        Heading {
            objectName: "offerName"
            text: screen.offers.lines.chosenTitle
            wrapMode: Text.Wrap
            maximumLineCount: 2
        },
        Prose {
            objectName: "offerDetails"
            text: screen.chosenId === "" ? qsTr("Offers apply by themselves on every till, also offline. Where several fit, the customer gets the cheapest arrangement.")
                                         : screen.offers.details
            maximumLineCount: 10
        },
        Prose {
            objectName: "offerProblems"
            text: screen.offers.warnings
            color: Theme.caution
            font.pixelSize: 14
            font.weight: Font.Medium
            maximumLineCount: 10
        },
        Item {
            Layout.fillHeight: true
        },
        Banner {
            objectName: "confirmOfferDeletion"
            text: screen.confirmsDeletion ? qsTr("It goes from every till.") : ""
            action: qsTr("Delete it")
            onActed: {
                screen.confirmsDeletion = false;
                screen.offers.remove();
            }
        },
        RowLayout {
            Layout.fillHeight: false
            visible: screen.chosenId !== ""
            spacing: Theme.gap

            ActionButton {
                objectName: "deleteOffer"
                Layout.fillWidth: true
                text: qsTr("Delete")
                ink: Theme.danger
                onClicked: screen.confirmsDeletion = !screen.confirmsDeletion
            }

            ActionButton {
                objectName: "pauseOffer"
                Layout.fillWidth: true
                visible: screen.offers.isUsable
                text: screen.offers.isPaused ? qsTr("Resume") : qsTr("Pause")
                onClicked: screen.offers.setPaused(!screen.offers.isPaused)
            }
        },
        ActionButton {
            objectName: "editOffer"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            visible: screen.offers.isUsable
            look: ActionButton.Primary
            glyph: "edit"
            text: qsTr("Edit")
            onClicked: {
                screen.offers.editChosen();
                form.open();
            }
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Heading {
            text: qsTr("Offers")
        }

        ActionButton {
            objectName: "newOffer"
            focus: true
            glyph: "add"
            text: qsTr("New offer")
            textSize: 14
            onClicked: kinds.open()
        }
    }

    LineList {
        objectName: "offers"
        lines: screen.offers.lines
        emptyGlyph: "local_offer"
        emptyTitle: qsTr("No offers yet")
        emptyAdvice: qsTr("Press New offer for a 3 for 2, a meal deal, a coupon and more.")
    }

    CounterSheet {
        id: kinds

        width: 560
        title: qsTr("What kind of offer?")
        onOpened: templates.forceActiveFocus()

        RecordList {
            id: templates

            Layout.fillWidth: true
            Layout.preferredHeight: count * 56
            model: screen.offers.editor.templates

            delegate: RecordRow {
                required property int index
                required property var modelData

                objectName: "template " + text
                text: modelData.name
                detailText: modelData["for"]
                chosen: ListView.isCurrentItem && templates.activeFocus
                onClicked: {
                    screen.offers.editor.loadTemplate(index);
                    kinds.close();
                    form.open();
                }
            }
        }
    }

    OfferSheet {
        id: form

        editor: screen.offers.editor
    }
}
