import QtQuick
import Evertill
import Evertill.Views

SavingSheet {
    required property BalanceHistory history

    title: qsTr("Statement for %1").arg(history.name)
    fileName: title
    extension: "pdf"
    onSubmitted: path => history.writeStatement(path, period.chosen)

    Segments {
        id: period

        labels: [qsTr("This month"), qsTr("Last month"), qsTr("All time")]
        onPicked: index => chosen = index
    }
}
