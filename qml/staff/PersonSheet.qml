pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// Adds or changes a person; or, for someone's own, only their PIN and password.
CounterSheet {
    id: sheet

    required property PeopleListModel people
    required property Session session
    property var shown: ({})
    property bool isOwn: false
    readonly property list<string> roles: ["cashier", "manager", "owner", "bookkeeper"]
    readonly property int changesMade: people.changesMade

    // Like PeopleListModel.chosen.
    function edit(person: var, own: bool): void {
        shown = Object.assign({}, person);
        isOwn = own;
        name.text = person.name;
        email.text = person.email;
        role.chosen = Math.max(0, Array.from(roles).indexOf(person.role));
        stores.text = Array.from(person.stores).join(", ");
        pinStore.chosen = -1;
        people.clearProblem();
        open();
    }

    function submit(): void {
        problem = pin.text !== pinAgain.text ? qsTr("The two PINs differ. Type them again.")
                : password.text !== passwordAgain.text ? qsTr("The two passwords differ. Type them again.") : "";
        if (problem === "")
            people.save(shown, { "name": name.text, "email": email.text, "role": roles[role.chosen],
                "stores": roles[role.chosen] === "owner" ? [] : stores.text.toUpperCase().split(/[\s,]+/).filter(code => code !== ""),
                "pinStore": sheet.people.stores[pinStore.chosen] ?? "", "pin": pin.text, "password": password.text });
    }

    component Secret: Field {
        secret: true
        onAccepted: sheet.submit()
    }

    width: pinStore.visible ? 640 : 560
    title: isOwn ? qsTr("My PIN and password") : shown.name ? qsTr("Edit person") : qsTr("New person")
    onChangesMadeChanged: close()
    onOpened: (!isOwn ? name : pin.visible ? pin : password).forceActiveFocus()
    onClosed: {
        pin.text = pinAgain.text = password.text = passwordAgain.text = "";
        people.clearProblem();
    }

    RowLayout {
        visible: !sheet.isOwn
        spacing: Theme.gap

        Field {
            id: name

            objectName: "name"
            label: qsTr("Name, as receipts show it")
            onAccepted: sheet.submit()
        }

        Field {
            id: stores

            objectName: "stores"
            visible: sheet.session.isOwner && sheet.roles[role.chosen] !== "owner" && sheet.people.stores.length > 1
            label: qsTr("Only in these stores")
            hint: qsTr("All; or such as %1").arg(sheet.people.stores[0])
            onAccepted: sheet.submit()
        }
    }

    Segments {
        id: role

        visible: !sheet.isOwn && sheet.session.isOwner
        labels: [qsTr("Cashier"), qsTr("Manager"), qsTr("Owner"), qsTr("Bookkeeper")]
        onPicked: index => chosen = index
    }

    RowLayout {
        visible: sheet.roles[role.chosen] !== "bookkeeper"
        spacing: Theme.gap

        Secret {
            id: pin

            objectName: "pin"
            label: pinStore.visible ? qsTr("PIN, 4 to 8 digits") : qsTr("PIN for this store, 4 to 8 digits")
            hint: sheet.shown.hasPin && pinStore.chosen < 0 ? qsTr("Unchanged") : ""
        }

        Secret {
            id: pinAgain

            objectName: "pinAgain"
            label: qsTr("PIN again")
        }

        Picker {
            id: pinStore

            objectName: "pinStore"
            Layout.alignment: Qt.AlignBottom
            visible: sheet.session.isOwner && choices.length > 1
            choices: sheet.people.stores
            text: chosen < 0 ? qsTr("For this store") : qsTr("For %1").arg(choices[chosen])
            onPicked: index => chosen = index
        }
    }

    Field {
        id: email

        objectName: "email"
        visible: !sheet.isOwn
        label: qsTr("Email")
        hint: role.chosen === 0 ? qsTr("A cashier with a PIN needs none") : ""
        onAccepted: sheet.submit()
    }

    RowLayout {
        spacing: Theme.gap

        Secret {
            id: password

            objectName: "password"
            label: qsTr("Password, 8 characters or more")
            hint: sheet.shown.email ? qsTr("Unchanged") : ""
        }

        Secret {
            id: passwordAgain

            objectName: "passwordAgain"
            label: qsTr("Password again")
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.problem || sheet.people.problem
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        enabled: !sheet.session.busy
        text: enabled ? qsTr("Save") : qsTr("Saving…")
        onClicked: sheet.submit()
    }
}
