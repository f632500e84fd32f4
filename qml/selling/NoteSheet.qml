import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property SaleController sale
    // Negative for the sale as a whole.
    property int row: -1

    function edit(line: int): void {
        row = line;
        note.text = line < 0 ? sale.note : sale.lineNote(line);
        open();
    }

    function submit(): void {
        conclude(sale.setNote(row, note.text));
    }

    title: row < 0 ? qsTr("Note on the sale") : qsTr("Note on this line")
    onOpened: note.forceActiveFocus()

    Field {
        id: note

        objectName: "noteText"
        label: qsTr("It is printed on the receipt")
        onAccepted: sheet.submit()
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        text: qsTr("Done")
        onClicked: sheet.submit()
    }
}
