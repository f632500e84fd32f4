pragma ComponentBehavior: Bound

import QtQuick
import Evertill

// A few names under a label, of which some are chosen. They wrap, so it needs to be given a width.
Item {
    id: list

    required property list<string> options
    property string label
    // With line breaks between.
    property string chosen
    property bool takesOne: false
    // Tapping the one that is chosen leaves none.
    property bool takesNone: false
    readonly property list<string> names: chosen === "" ? [] : chosen.split("\n")

    signal edited

    function toggle(name: string): void {
        const held = Array.from(names);
        chosen = takesNone && chosen === name ? "" : takesOne ? name : Array.from(options).filter(each => held.includes(each) !== (each === name)).join("\n");
        edited();
    }

    implicitHeight: flow.y + flow.height

    BodyText {
        width: parent.width
        text: list.label
        quiet: true
        font.pixelSize: Theme.smallText
        font.weight: Font.Medium
    }

    Flow {
        id: flow

        y: 20
        width: parent.width
        spacing: Theme.gap

        Repeater {
            model: list.options

            ActionButton {
                required property string modelData
                readonly property bool isTicked: Array.from(list.names).includes(modelData)

                objectName: "tick " + modelData
                width: Math.min(implicitWidth, flow.width)
                look: isTicked ? ActionButton.Chosen : ActionButton.Plain
                glyph: list.takesOne ? "" : isTicked ? "check_box" : "check_box_outline_blank"
                text: modelData
                textSize: 14
                Accessible.checkable: true
                Accessible.checked: isTicked
                onClicked: list.toggle(modelData)
            }
        }
    }
}
