import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

// It needs nobody signed in, since a till that will not open is when it is wanted most.
Sheet {
    id: sheet

    required property AppFlow app
    property bool isSaved: false

    function submit(): void {
        if (isSaved) {
            close();
            return;
        }
        const problem = app.saveSupportBundle(path.text);
        isSaved = problem === "";
        outcome.text = isSaved ? qsTr("Saved as %1.").arg(path.text) : problem;
    }

    title: qsTr("Support bundle")
    width: 600
    onDismissed: close()
    onAboutToShow: {
        isSaved = false;
        outcome.text = "";
        path.text = Paths.suggest("evertill-support", "zip");
    }
    onOpened: path.begin()

    Prose {
        text: qsTr("One file for whoever helps you with this till: versions, the state of sync, counts and the log. It holds no passwords, keys, sales or customers' details, and is sent nowhere.")
    }

    PathField {
        id: path

        visible: !sheet.isSaved
        label: qsTr("Save as")
        saves: true
        onAccepted: sheet.submit()
    }

    Banner {
        id: outcome

        objectName: "outcome"
        good: sheet.isSaved
    }

    ActionButton {
        objectName: "submit"
        Layout.fillWidth: true
        look: ActionButton.Primary
        focus: sheet.isSaved
        text: sheet.isSaved ? qsTr("Done") : qsTr("Save")
        onClicked: sheet.submit()
    }
}
