import QtQuick
import Evertill

// A row of a SalesListModel.
RecordRow {
    required property int index
    required property string receipt
    required property string day
    required property string time
    required property string till
    required property string total
    required property string items
    required property string details

    objectName: "sale " + receipt
    text: items
    detailText: day + " · " + time + " · " + details
    footnote: receipt + " · " + till
    figure: total
}
