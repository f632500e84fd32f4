import QtQuick
import Evertill
import Evertill.Views

// How the last printing went. Good news goes away by itself.
Banner {
    id: status

    required property PrintController printing

    objectName: "printStatus"
    text: printing.problem || printing.notice
    good: printing.problem === ""
    action: printing.canRetry ? qsTr("Try again") : ""
    dismissable: true
    onActed: printing.retry()
    onDismissed: printing.dismiss()

    Timer {
        interval: 10000
        running: status.visible && status.good
        onTriggered: status.printing.dismiss()
    }
}
