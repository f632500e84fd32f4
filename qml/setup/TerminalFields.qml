pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// The settings of this till's card terminal.
ColumnLayout {
    id: fields

    required property TerminalSetup setup
    readonly property list<string> protocols: ["", "zvt", "adyen"]
    readonly property bool isAdyen: setup.protocol === "adyen"

    function load(): void {
        setup.load();
        address.text = setup.address;
        secret.text = "";
        terminalId.text = setup.terminalId;
        keyId.text = setup.keyId;
        keyVersion.text = setup.keyVersion;
    }

    function store(): void {
        setup.address = address.text;
        setup.secret = secret.text;
        setup.terminalId = terminalId.text;
        setup.keyId = keyId.text;
        setup.keyVersion = keyVersion.text;
    }

    // Gives the problem, if there is one.
    function save(): string {
        store();
        const problem = setup.save();
        if (problem === "")
            load();
        return problem;
    }

    spacing: Theme.gap

    SettingsGroup {
        text: qsTr("Card terminal")
    }

    Segments {
        objectName: "terminalKind"
        labels: [qsTr("None", "no terminal"), "ZVT", "Adyen"]
        chosen: Array.from(fields.protocols).indexOf(fields.setup.protocol)
        onPicked: index => fields.setup.protocol = fields.protocols[index]
    }

    Field {
        id: address

        objectName: "terminalAddress"
        visible: fields.setup.protocol !== ""
        label: qsTr("The terminal's name or IP address")
        hint: fields.isAdyen ? "192.168.1.40:8443" : "192.168.1.40:20007"
    }

    Field {
        id: terminalId

        objectName: "terminalId"
        visible: fields.isAdyen
        label: qsTr("The terminal's id")
        hint: "V400m-123456789"
    }

    RowLayout {
        visible: fields.isAdyen
        spacing: Theme.gap

        Field {
            id: keyId

            objectName: "terminalKeyId"
            Layout.preferredWidth: 2
            label: qsTr("The shared key's identifier")
        }

        Field {
            id: keyVersion

            objectName: "terminalKeyVersion"
            Layout.preferredWidth: 1
            label: qsTr("Its version")
        }
    }

    Field {
        id: secret

        objectName: "terminalSecret"
        visible: fields.setup.protocol !== ""
        secret: true
        label: fields.isAdyen ? qsTr("The shared key's passphrase") : qsTr("The terminal's password")
        hint: fields.setup.hasSecret ? qsTr("As saved") : fields.isAdyen ? "" : "000000"
    }

    FileButton {
        objectName: "terminalRoot"
        visible: fields.isAdyen
        text: qsTr("Choose Adyen's root certificate")
        filter: qsTr("Certificates") + " (*.pem *.crt *.cer *.der)"
        onChosen: path => fields.setup.chooseRoot(path)
    }

    Prose {
        text: fields.isAdyen && fields.setup.root !== "" ? qsTr("Trusted: %1").arg(fields.setup.root) : ""
        font.pixelSize: 14
    }

    ActionButton {
        objectName: "testTerminal"
        visible: fields.setup.protocol !== ""
        enabled: !fields.setup.busy
        glyph: "credit_card"
        text: fields.setup.busy ? qsTr("Asking…") : qsTr("Test the connection")
        onClicked: {
            fields.store();
            fields.setup.test();
        }
    }
}
