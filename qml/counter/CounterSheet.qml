import QtQuick
import Evertill
import Evertill.Views

// A dialog with one main button, which shows why it was refused. A scan closes it.
Sheet {
    id: sheet

    required property Counter counter
    property string problem

    // With what the controller answered.
    function conclude(answer: string): void {
        problem = answer;
        if (answer === "")
            close();
    }

    onDismissed: close()
    onAboutToShow: problem = ""

    Connections {
        function onScanned(): void {
            sheet.close();
        }

        target: sheet.counter.entry
    }
}
