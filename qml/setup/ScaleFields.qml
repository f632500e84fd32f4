pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The settings of this till's scale.
ColumnLayout {
    id: fields

    required property ScaleSetup setup
    readonly property list<string> protocols: ["", "toledo", "nci", "cas"]

    function load(): void {
        setup.load();
        port.text = setup.port;
        baud.text = setup.baud;
    }

    // Gives the problem, if there is one.
    function save(): string {
        setup.port = port.text;
        setup.baud = baud.text;
        return setup.save();
    }

    spacing: Theme.gap

    SettingsGroup {
        text: qsTr("Scale")
    }

    Segments {
        objectName: "scaleKind"
        labels: [qsTr("None", "no scale"), "Toledo 8217", "NCI", "CAS"]
        chosen: Array.from(fields.protocols).indexOf(fields.setup.protocol)
        onPicked: index => fields.setup.protocol = fields.protocols[index]
    }

    RowLayout {
        visible: fields.setup.protocol !== ""
        spacing: Theme.gap

        Field {
            id: port

            objectName: "scalePort"
            Layout.preferredWidth: 2
            label: qsTr("The scale's port")
            hint: "/dev/ttyUSB0"
        }

        Field {
            id: baud

            objectName: "scaleBaud"
            Layout.preferredWidth: 1
            label: qsTr("Baud")
        }
    }

    Segments {
        visible: fields.setup.protocol !== ""
        labels: [qsTr("It weighs in kg"), qsTr("It weighs in lb")]
        chosen: fields.setup.unit === "lb" ? 1 : 0
        onPicked: index => fields.setup.unit = index === 1 ? "lb" : "kg"
    }

    Banner {
        objectName: "scaleReading"
        text: fields.setup.protocol === "" ? "" : fields.setup.reading
        good: fields.setup.answers
    }
}
