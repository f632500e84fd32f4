import QtQuick
import Evertill

// A dialog that shows why it was refused. A scan closes it, unless it is a form.
Sheet {
    id: sheet

    property string problem
    property bool isForm: true
    property bool staysOpen: false

    // With what the controller answered.
    function conclude(answer: string): void {
        problem = answer;
        if (answer === "")
            close();
    }

    onDismissed: {
        if (!staysOpen)
            close();
    }
    onAboutToShow: problem = ""
    onVisibleChanged: Forms.open += !isForm ? 0 : visible ? 1 : -1

    Connections {
        function onScanned(): void {
            if (!sheet.isForm)
                sheet.close();
        }

        target: Forms
    }
}
