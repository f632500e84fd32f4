import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// A line of the basket. The current one has room for the LineButtons.
Rectangle {
    id: row

    required property int index
    required property string name
    required property string quantity
    required property string detail
    required property string amount
    required property string note
    required property string extras
    required property string offers
    required property bool isMeasured
    required property bool isStoredValue
    required property SaleController sale
    required property ItemEntry entry
    required property bool editable
    readonly property Item placeForButtons: place
    property bool current: false
    property bool showsFocus: false

    signal chosen

    objectName: "line " + name
    implicitHeight: column.implicitHeight + 20
    color: current ? Theme.accentWash : "transparent"
    Accessible.role: Accessible.ListItem
    Accessible.name: name + ", " + detail + ", " + amount

    MouseArea {
        anchors.fill: parent
        enabled: row.editable
        onClicked: row.chosen()
    }

    GridLayout {
        id: column

        anchors.verticalCenter: parent.verticalCenter
        x: Theme.margin
        width: parent.width - 2 * Theme.margin
        columns: 2
        rowSpacing: 2
        columnSpacing: Theme.margin

        BodyText {
            Layout.fillWidth: true
            text: row.name
            font.weight: Font.Medium
            wrapMode: Text.Wrap
            maximumLineCount: 2
        }

        Figure {
            Layout.alignment: Qt.AlignTop
            text: row.amount
            weight: Font.DemiBold
        }

        BodyText {
            Layout.fillWidth: true
            Layout.columnSpan: 2
            text: row.detail
            quiet: true
            font.pixelSize: 14
        }

        Prose {
            objectName: "offers of " + row.name
            Layout.columnSpan: 2
            text: row.offers
            color: Theme.accent
            font.pixelSize: 14
            font.weight: Font.Medium
        }

        Prose {
            objectName: "extras of " + row.name
            Layout.columnSpan: 2
            Layout.minimumHeight: modifiers.active ? 32 : 0
            Layout.rightMargin: modifiers.active ? modifiers.width - 12 : 0
            visible: text !== "" || modifiers.active
            text: row.extras
            font.pixelSize: 14
        }

        Prose {
            Layout.columnSpan: 2
            Layout.rightMargin: modifiers.active ? modifiers.width - 12 : 0
            text: row.note
            font.pixelSize: 14
            font.italic: true
            maximumLineCount: 2
        }

        Item {
            id: place

            Layout.fillWidth: true
            Layout.preferredHeight: Theme.touchSize
            Layout.rightMargin: -12
            Layout.columnSpan: 2
            Layout.topMargin: 6
            visible: row.current
        }
    }

    // The row of buttons has no room for another.
    Loader {
        id: modifiers

        x: parent.width - width - 4
        y: parent.height - height - Theme.touchSize - 14
        active: row.current && row.entry.hasModifiers(row.index)
        Component.onCompleted: setSource("ModifiersButton.qml", { "row": row })
    }

    FocusRing {
        radius: 0
        visible: row.showsFocus
    }
}
