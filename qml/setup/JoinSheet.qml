import QtQuick
import Evertill
import Evertill.Views

// For a till that has a shop already.
Sheet {
    id: sheet

    required property AppFlow app
    readonly property bool isReturning: app.sync?.joined ?? false
    readonly property bool isForgotten: app.sync?.forgotten ?? false

    title: isForgotten ? qsTr("Enrol this till again") : isReturning ? qsTr("The server has moved") : qsTr("Join a server")
    width: isReturning ? 640 : 480
    onAboutToShow: app.clearError()
    onOpened: form.reset()
    onDismissed: {
        app.cancel();
        close();
    }

    Connections {
        function onJoined(): void {
            sheet.close();
        }

        target: sheet.app
    }

    Prose {
        text: sheet.isReturning ? qsTr("The till keeps all that it holds. Use a new code for its store, from an owner or from whoever runs the server.")
                                : qsTr("This shop and all of its sales go up to the server. Use the code that the server made for the shop's first till.")
    }

    JoinForm {
        id: form

        app: sheet.app
        onAbandoned: sheet.close()
    }
}
