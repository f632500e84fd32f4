import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// One step of NewShopForm: fields in a grid of four columns.
FocusScope {
    default property alias content: grid.data
    required property NewShopDraft draft

    // Enter in a field.
    signal submitted

    Layout.fillWidth: true
    // The same for all steps, so that the buttons stay where they are.
    implicitHeight: Math.max(272, grid.implicitHeight)

    GridLayout {
        id: grid

        width: parent.width
        columns: 4
        rowSpacing: 12
        columnSpacing: Theme.margin
    }
}
