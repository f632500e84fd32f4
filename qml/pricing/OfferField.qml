import QtQuick
import Evertill
import Evertill.Views

// One text of an offer's form.
Field {
    id: field

    required property OfferEditor editor
    required property string column

    objectName: "offer " + column
    onEdited: editor.set(column, text)

    Connections {
        function onLoaded(): void {
            field.text = field.editor.form[field.column];
        }

        target: field.editor
    }
}
