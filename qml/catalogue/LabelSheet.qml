import QtQuick
import Evertill
import Evertill.Views

SavingSheet {
    id: sheet

    required property CatalogueController catalogue
    required property string dayHint

    title: qsTr("Shelf labels")
    fileName: qsTr("labels")
    extension: "pdf"
    onAboutToShow: which.labels = [catalogue.describeListed(), qsTr("Only the chosen one")]
    onSubmitted: path => catalogue.writeLabels(path, which.chosen === 1, paper.chosen === 1, since.text, unitPrice.checked)

    Segments {
        id: which

        labels: ["", ""]
        onPicked: index => chosen = index
    }

    Segments {
        id: paper

        labels: [qsTr("A4, 21 a sheet"), qsTr("Letter, 30 a sheet")]
        onPicked: index => chosen = index
    }

    Field {
        id: since

        objectName: "changedSince"
        label: qsTr("Only the prices that have changed since")
        hint: qsTr("A day, such as %1").arg(sheet.dayHint)
    }

    Toggle {
        id: unitPrice

        objectName: "unitPrice"
        text: qsTr("With the price per kg or litre, where a name ends in its size")
    }
}
