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

    objectName: "sale " + receipt
    text: receipt
    detailText: day + " · " + time + " · " + till
    figure: total
}
