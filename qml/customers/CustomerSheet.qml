pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property CustomerListModel customers
    required property BalancesInUse inUse
    required property Session session
    readonly property CustomerForm form: customers.form
    property list<string> groups

    // Whatever the form has been loaded with.
    function edit(): void {
        name.text = form.name;
        phone.text = form.phone;
        email.text = form.email;
        note.text = form.note;
        company.text = form.company;
        taxNumber.text = form.taxNumber;
        address.text = form.address;
        postcode.text = form.postcode;
        city.text = form.city;
        country.text = form.country;
        memberCard.text = form.memberCard;
        creditLimit.text = form.creditLimit;
        groups = customers.groups();
        group.chosen = form.group;
        open();
    }

    function submit(): void {
        form.name = name.text;
        form.phone = phone.text;
        form.email = email.text;
        form.note = note.text;
        form.company = company.text;
        form.taxNumber = taxNumber.text;
        form.address = address.text;
        form.postcode = postcode.text;
        form.city = city.text;
        form.country = country.text;
        form.group = group.chosen;
        form.memberCard = memberCard.text;
        if (creditLimit.text === form.creditLimit) {
            conclude(customers.save());
            return;
        }
        session.withPassword(() => {
            form.creditLimit = creditLimit.text;
            conclude(customers.save());
        });
    }

    component Entry: Field {
        onAccepted: sheet.submit()
    }

    component Line: RowLayout {
        spacing: Theme.gap
    }

    width: 760
    title: form.isNew ? qsTr("New customer") : qsTr("Edit customer")
    onOpened: name.forceActiveFocus()
    onVisibleChanged: form.takesScans = visible && (inUse.points || inUse.accounts || form.memberCard !== "")

    Connections {
        function onScanned(code: string): void {
            memberCard.text = code;
        }

        target: sheet.form
    }

    Line {
        Entry {
            id: name

            objectName: "name"
            Layout.preferredWidth: 3
            label: qsTr("Name")
        }

        Entry {
            id: phone

            objectName: "phone"
            Layout.preferredWidth: 2
            label: qsTr("Phone")
        }
    }

    Line {
        Entry {
            id: email

            objectName: "email"
            label: qsTr("Email")
        }

        Entry {
            id: note

            objectName: "note"
            label: qsTr("Note, for staff only")
        }
    }

    Line {
        Entry {
            id: company

            objectName: "company"
            Layout.preferredWidth: 3
            label: qsTr("Company")
        }

        Entry {
            id: taxNumber

            objectName: "taxNumber"
            Layout.preferredWidth: 2
            label: qsTr("Tax number")
        }
    }

    Line {
        Entry {
            id: address

            objectName: "address"
            Layout.preferredWidth: 5
            label: qsTr("Address")
        }

        Entry {
            id: postcode

            objectName: "postcode"
            Layout.preferredWidth: 2.3
            label: qsTr("Postcode")
        }

        Entry {
            id: city

            objectName: "city"
            Layout.preferredWidth: 3
            label: qsTr("Town or city")
        }

        Entry {
            id: country

            objectName: "country"
            Layout.preferredWidth: 2.5
            label: qsTr("Country")
        }
    }

    Line {
        visible: sheet.form.takesScans

        Entry {
            id: memberCard

            objectName: "memberCard"
            Layout.preferredWidth: 3
            label: qsTr("Member's card")
            hint: qsTr("Scan it, or type its number")
        }

        Entry {
            id: creditLimit

            objectName: "creditLimit"
            Layout.preferredWidth: 2
            visible: sheet.inUse.accounts && sheet.session.isManager
            label: qsTr("Credit limit")
            hint: qsTr("Cannot pay later")
        }
    }

    TickList {
        id: group

        Layout.fillWidth: true
        visible: options.length > 0
        label: qsTr("Group, for its prices and offers")
        options: sheet.groups
        takesOne: true
        takesNone: true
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
