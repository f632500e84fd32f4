pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// An offer's form on the left, and what it does to a sample basket on the right.
CounterSheet {
    id: sheet

    required property OfferEditor editor
    readonly property bool isDeal: editor.groups.length > 0

    function submit(): void {
        conclude(editor.save());
    }

    component Entry: OfferField {
        editor: sheet.editor
        onAccepted: sheet.submit()
    }

    width: 976
    title: qsTr("Offer")
    onAboutToShow: page.chosen = 0
    onOpened: name.forceActiveFocus()

    Connections {
        function onTried(): void {
            if (sheet.editor.outcome !== "")
                sheet.problem = "";
        }

        target: sheet.editor
    }

    RowLayout {
        Layout.preferredHeight: sheet.problem === "" ? 520 : 456
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 5
            spacing: Theme.gap

            Segments {
                id: page

                labels: [qsTr("What it gives"), qsTr("When and for whom")]
                onPicked: index => chosen = index
            }

            Scroller {
                visible: page.chosen === 0

                RowLayout {
                    spacing: Theme.gap

                    Entry {
                        id: name

                        Layout.preferredWidth: 3
                        column: "name"
                        label: qsTr("Name on the receipt")
                    }

                    Entry {
                        Layout.preferredWidth: 2
                        column: "code"
                        label: qsTr("Coupon code")
                        hint: qsTr("Such as SPRING")
                    }
                }

                Repeater {
                    model: sheet.editor.groups

                    RowLayout {
                        id: group

                        required property int index
                        required property var modelData

                        spacing: Theme.gap

                        Field {
                            objectName: "groupCount " + group.index
                            Layout.fillWidth: false
                            Layout.preferredWidth: 88
                            label: qsTr("How many")
                            text: group.modelData.count
                            onEdited: sheet.editor.setCount(group.index, text)
                        }

                        ActionButton {
                            objectName: "groupGoods " + group.index
                            Layout.fillWidth: true
                            Layout.preferredWidth: 1
                            Layout.alignment: Qt.AlignBottom
                            glyph: group.modelData.goods === "" ? "add" : "edit"
                            text: group.modelData.goods === "" ? qsTr("Choose the goods")
                                : group.modelData.goods.length > 42 ? group.modelData.goods.slice(0, 40) + "…" : group.modelData.goods
                            textSize: 14
                            onClicked: {
                                goods.title = qsTr("Choose the goods");
                                sheet.editor.pickGoods(group.index);
                                goods.open();
                            }
                        }

                        ActionButton {
                            objectName: "removeGroup " + group.index
                            Layout.alignment: Qt.AlignBottom
                            visible: sheet.editor.groups.length > 1
                            look: ActionButton.Bare
                            glyph: "close"
                            label: qsTr("Remove this group")
                            onClicked: sheet.editor.removeGroup(group.index)
                        }
                    }
                }

                ActionButton {
                    objectName: "addGroup"
                    look: ActionButton.Bare
                    glyph: "add"
                    text: sheet.isDeal ? qsTr("Another group of goods") : qsTr("Only for some goods")
                    textSize: 14
                    onClicked: sheet.editor.addGroup()
                }

                RowLayout {
                    spacing: Theme.gap

                    Segments {
                        Layout.preferredWidth: 2
                        labels: [qsTr("Percent off"), qsTr("Amount off")]
                        chosen: sheet.editor.benefit
                        onPicked: index => sheet.editor.benefit = index
                    }

                    ActionButton {
                        objectName: "onePrice"
                        Layout.fillWidth: true
                        Layout.preferredWidth: 1
                        visible: sheet.isDeal
                        look: sheet.editor.benefit === OfferEditor.Price ? ActionButton.Chosen : ActionButton.Plain
                        text: qsTr("One price")
                        textSize: 14
                        onClicked: sheet.editor.benefit = OfferEditor.Price
                    }
                }

                RowLayout {
                    spacing: Theme.gap

                    Entry {
                        column: "amount"
                        label: [qsTr("Percent"), qsTr("Amount"), qsTr("Price of them all together")][sheet.editor.benefit]
                    }

                    Entry {
                        visible: sheet.isDeal && sheet.editor.benefit !== OfferEditor.Price
                        column: "cheapest"
                        label: qsTr("Off how many of the cheapest")
                        hint: qsTr("Off all of them")
                    }

                    Entry {
                        visible: !sheet.isDeal
                        column: "min_total"
                        label: qsTr("From a total of")
                        hint: qsTr("Any")
                    }
                }
            }

            Scroller {
                visible: page.chosen === 1

                OfferLimits {
                    editor: sheet.editor
                }
            }
        }

        Rectangle {
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.preferredWidth: 3
            radius: Theme.radius
            color: Theme.accentWash

            ColumnLayout {
                anchors.fill: parent
                anchors.margins: Theme.margin

                Scroller {
                    Prose {
                        objectName: "offerSummary"
                        text: sheet.editor.summary
                        color: Theme.text
                        font.weight: Font.Medium
                    }

                    Prose {
                        objectName: "offerSample"
                        text: sheet.editor.sample
                        font.pixelSize: 14
                    }

                    Heading {
                        objectName: "offerOutcome"
                        text: sheet.editor.outcome
                        wrapMode: Text.Wrap
                    }

                    Prose {
                        objectName: "offerWarnings"
                        text: sheet.editor.warnings
                        color: Theme.caution
                        font.pixelSize: 14
                        font.weight: Font.Medium
                    }
                }

                ActionButton {
                    objectName: "changeSample"
                    Layout.fillWidth: true
                    visible: sheet.editor.outcome !== ""
                    look: ActionButton.Raised
                    glyph: "shopping_basket"
                    text: qsTr("Try another basket")
                    textSize: 14
                    onClicked: {
                        goods.title = text;
                        sheet.editor.pickSample();
                        goods.open();
                    }
                }
            }
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Save")
        onClicked: sheet.submit()
    }

    GoodsSheet {
        id: goods

        picker: sheet.editor.picker
        onClosed: name.forceActiveFocus()
    }
}
