import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property CustomerListModel customers
    property var shown: ({})

    // What was `searched` for in vain starts a new customer off.
    function edit(customer: var, searched: string): void {
        const field = searched.includes("@") ? "email" : /^[-+()0-9 ]+$/.test(searched) ? "phone" : "name";
        const start = key => customer[key] ?? (key === field ? searched : "");
        shown = Object.assign({}, customer);
        name.text = start("name");
        phone.text = start("phone");
        email.text = start("email");
        note.text = start("note");
        open();
    }

    function submit(): void {
        conclude(customers.save(shown, { "name": name.text, "phone": phone.text, "email": email.text, "note": note.text }));
    }

    title: shown.id ? qsTr("Edit customer") : qsTr("New customer")
    onOpened: name.forceActiveFocus()

    Field {
        id: name

        objectName: "name"
        label: qsTr("Name")
        onAccepted: sheet.submit()
    }

    Field {
        id: phone

        objectName: "phone"
        label: qsTr("Phone")
        onAccepted: sheet.submit()
    }

    Field {
        id: email

        objectName: "email"
        label: qsTr("Email")
        onAccepted: sheet.submit()
    }

    Field {
        id: note

        objectName: "note"
        label: qsTr("Note, for staff only")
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
        text: qsTr("Save")
        onClicked: sheet.submit()
    }
}
