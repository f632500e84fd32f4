import QtQuick
import QtQuick.Layouts
import Evertill

// A short form on the left, and a number pad for its amount on the right.
CounterSheet {
    id: sheet

    required property string decimalPoint
    default property alias fields: form.data
    property alias amount: pad.text
    property alias amountLabel: pad.label
    property alias action: confirm.text

    signal submitted

    function focusAmount(): void {
        pad.forceActiveFocus();
    }

    width: 760
    onAboutToShow: pad.text = ""

    content: RowLayout {
        spacing: Theme.wideMargin

        ColumnLayout {
            Layout.preferredWidth: 5
            spacing: Theme.gap

            ColumnLayout {
                id: form

                Layout.fillHeight: false
                spacing: 12
            }

            Item {
                Layout.fillWidth: true
                Layout.fillHeight: true
            }

            Banner {
                objectName: "formProblem"
                text: sheet.problem
            }
        }

        ColumnLayout {
            Layout.preferredWidth: 4
            Layout.alignment: Qt.AlignTop
            spacing: Theme.gap

            NumberPad {
                id: pad

                objectName: "amount"
                decimalPoint: sheet.decimalPoint
                onAccepted: sheet.submitted()
            }

            ActionButton {
                id: confirm

                objectName: "submit"
                Layout.fillWidth: true
                Layout.preferredHeight: Theme.keySize
                look: ActionButton.Primary
                textSize: 18
                onClicked: sheet.submitted()
            }
        }
    }
}
