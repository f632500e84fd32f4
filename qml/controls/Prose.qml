import QtQuick
import QtQuick.Layouts
import Evertill

// A quiet paragraph. It shows only while it has text.
BodyText {
    Layout.fillWidth: true
    visible: text !== ""
    quiet: true
    wrapMode: Text.Wrap
}
