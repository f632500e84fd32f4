import QtQuick
import QtQuick.Layouts
import Evertill

// One card that fills its page, with a column of things on it.
FocusScope {
    default property alias content: column.data

    Surface {
        anchors.fill: parent
        anchors.margins: Theme.margin

        ColumnLayout {
            id: column

            anchors.fill: parent
            anchors.margins: Theme.margin
            spacing: Theme.gap
        }
    }
}
