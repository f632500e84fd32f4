pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: screen

    required property HomeController home
    readonly property Enquiry enquiry: home.enquiry
    // For a till that works alone, it would only repeat the headlines.
    readonly property bool showsStores: enquiry.sources.length > 1 || enquiry.problem !== ""
    readonly property bool isWide: width >= 1400

    onVisibleChanged: {
        if (visible)
            enquiry.begin();
    }

    component Card: Surface {
        default property alias content: column.data

        ColumnLayout {
            id: column

            anchors.fill: parent
            anchors.margins: Theme.margin
            spacing: 4
        }
    }

    component Headline: Card {
        id: headline

        required property int place
        required property string label

        Layout.fillWidth: true
        Layout.preferredWidth: 1
        Layout.preferredHeight: 112

        Prose {
            text: headline.label
            font.pixelSize: 14
        }

        Figure {
            objectName: "today " + headline.place
            text: screen.home.today[headline.place] ?? ""
            size: Theme.titleText
            weight: Font.Bold
        }

        Prose {
            text: screen.home.comparisons[headline.place] ?? ""
            font.pixelSize: Theme.smallText
        }
    }

    Timer {
        interval: 60000
        repeat: true
        running: screen.visible
        onTriggered: screen.enquiry.begin()
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: Theme.margin
        spacing: Theme.gap

        ToolRow {
            Headline {
                place: 0
                label: qsTr("Takings today")
            }

            Headline {
                place: 1
                label: qsTr("Sales")
            }

            Headline {
                place: 2
                label: qsTr("Average basket")
            }
        }

        // Placed by size, since a GridLayout lags behind a change of its columns.
        Item {
            id: cards

            Layout.fillWidth: true
            Layout.fillHeight: true

            Card {
                id: byStore

                visible: screen.showsStores
                width: screen.isWide ? Math.round((2 * cards.width - Theme.gap) / 3) : cards.width
                height: screen.isWide ? cards.height
                      : Math.min(stores.fullHeight + header.height + (problem.visible ? problem.height : 0) + 2 * Theme.margin + 4, screen.height * 0.5)

                ToolRow {
                    id: header

                    Heading {
                        Layout.fillWidth: false
                        text: qsTr("By store")
                    }

                    Prose {
                        objectName: "coverage"
                        Layout.leftMargin: Theme.gap
                        visible: true
                        text: screen.home.stores.coverage
                        font.pixelSize: Theme.smallText
                    }

                    Tool {
                        objectName: "allStores"
                        visible: screen.enquiry.source === 0 && screen.enquiry.sources.length > 1
                        text: qsTr("Ask the server")
                        onClicked: screen.enquiry.source = 1
                    }
                }

                Banner {
                    id: problem

                    objectName: "reportProblem"
                    text: screen.enquiry.problem
                }

                DataTable {
                    id: stores

                    objectName: "homeStore"
                    table: screen.home.stores
                    chooses: false
                }
            }

            Card {
                x: screen.showsStores && screen.isWide ? byStore.width + Theme.gap : 0
                y: !screen.showsStores || screen.isWide ? 0 : byStore.height + Theme.gap
                width: cards.width - x
                height: cards.height - y

                Heading {
                    text: qsTr("Needs attention")
                }

                LineList {
                    objectName: "concern"
                    Layout.leftMargin: -Theme.gap
                    Layout.rightMargin: -Theme.gap
                    lines: screen.home.concerns
                    chooses: false
                    emptyTitle: screen.home.today.length === 0 ? "" : qsTr("Nothing just now")
                    emptyAdvice: qsTr("Low stock, open orders, short drawers and silent tills show here.")
                    onActivated: screen.home.follow()
                }
            }
        }
    }
}
