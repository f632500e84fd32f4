pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Evertill
import Evertill.Views

SplitPage {
    id: screen

    required property CustomerListModel customers
    required property SaleController sale
    required property Session session
    required property Exporter exporter
    required property BalancesInUse inUse
    required property BalanceHistory history
    required property ReceiptLookUp lookUp
    required property CustomerPrivacy privacy
    required property bool offersAllStores
    readonly property bool hasChosen: customers.chosenId !== ""

    signal attached
    signal importChosen
    signal paymentChosen(string customerId)
    signal receiptChosen(string number)

    function attach(): void {
        if (hasChosen && session.maySell) {
            sale.setCustomer(customers.chosenId);
            attached();
        }
    }

    function choose(row: int): void {
        if (row >= 0 && row < list.count) {
            customers.select(row);
            list.positionViewAtIndex(row, ListView.Contain);
        }
    }

    onVisibleChanged: {
        customers.doubles.showing = visible;
        if (visible) {
            customers.search = "";
            search.forceActiveFocus();
        }
    }

    messages: Banner {
        objectName: "doubles"
        text: screen.customers.doubles.count === 0 ? "" : (screen.customers.doubles.count === 1 ? qsTr("1 customer may be here twice.") : qsTr("%L1 customers may be here twice.").arg(screen.customers.doubles.count))
        good: true
        glyph: "people_outline"
        action: qsTr("Compare")
        onActed: screen.session.withPassword(() => doubles.open())
    }

    side: [
        RowLayout {
            Layout.fillHeight: false
            visible: screen.hasChosen

            Heading {
                objectName: "customerName"
                text: screen.customers.chosenName
                wrapMode: Text.Wrap
                maximumLineCount: 2
            }

            CompactButton {
                objectName: "customerPrivacy"
                visible: screen.session.isManager
                glyph: "privacy_tip"
                label: qsTr("Their data")
                onClicked: screen.session.withPassword(() => privacySheet.show(screen.customers.chosenId, screen.customers.chosenName))
            }

            ActionButton {
                objectName: "editCustomer"
                glyph: "edit"
                text: qsTr("Edit")
                textSize: 14
                onClicked: {
                    screen.customers.loadChosen();
                    form.edit();
                }
            }
        },
        Prose {
            objectName: "customerDetails"
            text: screen.customers.chosenDetails
            maximumLineCount: 10
            lineHeight: 1.2
        },
        Prose {
            objectName: "customerBalances"
            text: screen.customers.balances
            color: Theme.accent
            font.weight: Font.DemiBold
        },
        RowLayout {
            Layout.fillHeight: false
            visible: screen.hasChosen && (screen.inUse.accounts || screen.inUse.points)
            spacing: Theme.gap

            ActionButton {
                objectName: "takePayment"
                Layout.fillWidth: true
                visible: screen.inUse.accounts && screen.session.maySell
                text: qsTr("Take a payment")
                textSize: 14
                onClicked: screen.paymentChosen(screen.customers.chosenId)
            }

            ActionButton {
                objectName: "customerHistory"
                Layout.fillWidth: true
                text: qsTr("History")
                textSize: 14
                onClicked: account.begin(screen.customers.chosenId)
            }
        },
        ToolRow {
            visible: screen.hasChosen

            BodyText {
                objectName: "custom"
                Layout.fillWidth: true
                Layout.topMargin: Theme.gap
                text: screen.lookUp.answer || screen.customers.custom
                font.weight: Font.DemiBold
                wrapMode: Text.Wrap
            }

            Tool {
                objectName: "allPurchases"
                visible: screen.offersAllStores
                enabled: !screen.lookUp.busy
                text: qsTr("All stores")
                onClicked: screen.lookUp.findPurchases(screen.customers.chosenId)
            }
        },
        RecordList {
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.leftMargin: -Theme.gap
            Layout.rightMargin: -Theme.gap
            visible: screen.hasChosen
            model: screen.customers.purchases

            delegate: SaleRow {
                leftPadding: Theme.gap
                rightPadding: Theme.gap
                onClicked: screen.receiptChosen(receipt)
            }
        },
        ActionButton {
            objectName: "attachCustomer"
            Layout.fillWidth: true
            Layout.preferredHeight: Theme.keySize
            visible: screen.hasChosen && screen.session.maySell
            look: ActionButton.Primary
            text: qsTr("Add to the sale")
            textSize: 18
            onClicked: screen.attach()
        }
    ]

    RowLayout {
        Layout.fillHeight: false
        spacing: Theme.gap

        Field {
            id: search

            objectName: "customerSearch"
            label: qsTr("Find a customer")
            hint: screen.inUse.points ? qsTr("Name, phone, email or card") : qsTr("Name, phone or email")
            text: screen.customers.search
            onEdited: screen.customers.search = text
            onAccepted: screen.hasChosen ? screen.attach() : add.clicked()
            Keys.onDownPressed: screen.choose(screen.customers.chosenRow + 1)
            Keys.onUpPressed: screen.choose(screen.customers.chosenRow - 1)
        }

        ActionButton {
            id: add

            objectName: "newCustomer"
            Layout.alignment: Qt.AlignBottom
            glyph: "person_add"
            text: qsTr("New customer")
            textSize: 14
            onClicked: {
                screen.customers.loadNew();
                form.edit();
            }
        }

        CompactButton {
            objectName: "importCustomers"
            Layout.alignment: Qt.AlignBottom
            visible: screen.session.isManager
            glyph: "upload_file"
            label: qsTr("Import")
            onClicked: screen.importChosen()
        }

        ExportButton {
            Layout.alignment: Qt.AlignBottom
            session: screen.session
            exporter: screen.exporter
            list: "customers"
        }
    }

    RecordList {
        id: list

        objectName: "customerList"
        Layout.fillWidth: true
        Layout.fillHeight: true
        activeFocusOnTab: false
        model: screen.customers

        delegate: RecordRow {
            required property int index
            required property string title
            required property string detail

            objectName: "customer " + title
            text: title
            detailText: detail
            chosen: index === screen.customers.chosenRow
            onClicked: screen.choose(index)
        }

        EmptyState {
            parent: list
            visible: list.count === 0
            glyph: "people_outline"
            title: search.text === "" ? qsTr("No customers yet") : qsTr("Nobody matches")
            advice: qsTr("Press New customer to add one. Their purchases are then kept together.")
        }
    }

    AccountSheet {
        id: account

        history: screen.history
        inUse: screen.inUse
        session: screen.session
        exporter: screen.exporter
    }

    PrivacySheet {
        id: privacySheet

        privacy: screen.privacy
        exporter: screen.exporter
    }

    DoublesSheet {
        id: doubles

        doubles: screen.customers.doubles
    }

    CustomerSheet {
        id: form

        customers: screen.customers
        inUse: screen.inUse
        session: screen.session
        onClosed: {
            if (screen.visible)
                search.forceActiveFocus();
        }
    }
}
