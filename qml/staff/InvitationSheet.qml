import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

CounterSheet {
    id: sheet

    required property InvitationController invitation
    required property PrintController printing
    required property Session session
    readonly property bool hasCode: invitation.code !== ""

    component Typed: TextEdit {
        Layout.fillWidth: true
        textFormat: TextEdit.PlainText
        readOnly: true
        selectByMouse: true
        wrapMode: TextEdit.WrapAnywhere
        color: Theme.text
        font.family: Theme.typeface
        font.pixelSize: 18
        font.weight: Font.DemiBold
    }

    title: qsTr("Invite a till")
    width: hasCode ? 680 : 480
    onAboutToShow: {
        invitation.forget();
        printing.dismiss();
        store.text = invitation.storeCode;
    }
    onOpened: store.forceActiveFocus()
    onClosed: invitation.forget()

    Field {
        id: store

        objectName: "store"
        visible: !sheet.hasCode
        label: qsTr("Its store, such as MAIN. Any other opens a new store.")
        selectsOnFocus: true
        onAccepted: sheet.invitation.invite(text)
    }

    RowLayout {
        visible: sheet.hasCode
        spacing: Theme.wideMargin

        // A scanner needs black on white, with a margin, in the dark theme too.
        Rectangle {
            implicitWidth: squares.width + 48
            implicitHeight: squares.height + 48
            radius: Theme.gap
            color: "white"
            border.color: Theme.outline

            Image {
                id: squares

                objectName: "invitationBarcode"
                x: 24
                y: 24
                source: sheet.hasCode ? "image://barcode/" + sheet.invitation.barcode : ""
                cache: false
                smooth: false
            }
        }

        ColumnLayout {
            spacing: Theme.gap

            Prose {
                text: qsTr("On the new till, choose \"Join a server\" and scan this. Or type the address and the code:")
            }

            Typed {
                objectName: "invitationServer"
                text: sheet.invitation.server
            }

            Typed {
                objectName: "invitationCode"
                text: sheet.invitation.code
            }

            Prose {
                objectName: "codeTerms"
                text: sheet.invitation.terms
            }
        }
    }

    Banner {
        objectName: "formProblem"
        text: sheet.invitation.problem
    }

    Banner {
        objectName: "invitationPrinted"
        good: sheet.printing.problem === ""
        text: sheet.printing.problem || sheet.printing.notice
    }

    RowLayout {
        spacing: Theme.gap

        ActionButton {
            objectName: "copyInvitation"
            visible: sheet.hasCode
            glyph: sheet.invitation.isCopied ? "check" : "content_copy"
            text: sheet.invitation.isCopied ? qsTr("Copied") : qsTr("Copy")
            onClicked: sheet.invitation.copy()
        }

        ActionButton {
            objectName: "printInvitation"
            visible: sheet.hasCode
            glyph: "print"
            text: sheet.printing.hasPrinter ? qsTr("Print") : qsTr("Save as PDF")
            onClicked: sheet.invitation.printSlip()
        }

        ActionButton {
            objectName: "submit"
            Layout.fillWidth: true
            look: ActionButton.Primary
            enabled: !sheet.session.busy
            text: sheet.hasCode ? qsTr("Done") : qsTr("Make an invitation")
            onClicked: sheet.hasCode ? sheet.close() : sheet.invitation.invite(store.text)
        }
    }
}
