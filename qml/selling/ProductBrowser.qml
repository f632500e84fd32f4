pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Layouts
import Evertill
import Evertill.Views

FocusScope {
    id: browser

    required property ProductListModel products
    required property ItemEntry entry
    required property Session session
    required property ProductEditor editor
    required property CategoryListModel categories
    required property SyncController sync
    readonly property string filter: products.categoryId + products.search

    signal importChosen
    signal priceCheckChosen

    function edit(productId: string): void {
        if (entry.pinIsEnough && !(session.isManager && session.gavePassword)) {
            entry.askProductPrice(productId);
            return;
        }
        if (!session.isManager)
            return;
        session.withPassword(() => {
            if (!productSheet.item)
                productSheet.setSource("../catalogue/ProductSheet.qml", { "editor": editor, "sync": sync });
            editor.load(productId);
            (productSheet.item as ProductSheet).edit();
        });
    }

    function showCategory(categoryId: string, index: int): void {
        products.categoryId = categoryId;
        categoryList.positionViewAtIndex(index, ListView.Center);
        // The first time went by a guess at the widths of buttons that had not been made yet.
        categoryList.forceLayout();
        categoryList.positionViewAtIndex(index, ListView.Center);
    }

    function focusSearch(): void {
        search.forceActiveFocus();
    }

    function clearSearch(): void {
        products.search = "";
    }

    onFilterChanged: {
        tiles.currentIndex = 0;
        tiles.positionViewAtBeginning();
    }

    VariantSheet {
        id: variantSheet

        products: browser.products
        entry: browser.entry
    }

    // These two are made when first wanted.
    Loader {
        id: productSheet
    }

    Loader {
        id: overview

        onLoaded: (item as CategorySheet).chosen.connect(browser.showCategory)
    }

    ColumnLayout {
        anchors.fill: parent
        spacing: 12

        TextField {
            id: search

            objectName: "search"
            Layout.fillWidth: true
            Layout.preferredHeight: 56
            focus: true
            leftPadding: 52
            rightPadding: priceCheck.visible ? priceCheck.width + 4 : 56
            text: browser.products.search
            color: Theme.text
            selectionColor: Theme.accent
            selectedTextColor: Theme.textOnAccent
            placeholderText: qsTr("Scan a barcode, or search by name")
            placeholderTextColor: Theme.quietText
            font.pixelSize: 18
            Accessible.name: placeholderText
            Keys.onDownPressed: tiles.forceActiveFocus()
            onTextEdited: browser.products.search = text
            onAccepted: {
                if (browser.entry.addBestMatch(text))
                    browser.clearSearch();
            }

            background: Surface {
                border.color: search.activeFocus ? Theme.accent : Theme.line
                border.width: search.activeFocus ? 2 : 1
            }

            Icon {
                anchors.verticalCenter: parent.verticalCenter
                x: Theme.margin
                text: "search"
            }

            ActionButton {
                anchors.verticalCenter: parent.verticalCenter
                x: parent.width - width - 4
                visible: search.text !== ""
                look: ActionButton.Bare
                glyph: "close"
                label: qsTr("Clear the search")
                focusPolicy: Qt.NoFocus
                onClicked: browser.clearSearch()
            }

            ActionButton {
                id: priceCheck

                objectName: "priceCheck"
                anchors.verticalCenter: parent.verticalCenter
                x: parent.width - width - 4
                visible: search.text === ""
                look: ActionButton.Bare
                text: qsTr("Price check")
                textSize: 14
                ink: Theme.quietText
                focusPolicy: Qt.NoFocus
                onClicked: browser.priceCheckChosen()

                Shortcut {
                    sequence: "Ctrl+K"
                    enabled: browser.visible
                    onActivated: priceCheck.clicked()
                }
            }
        }

        RowLayout {
            Layout.fillHeight: false
            visible: categoryList.count > 0
            spacing: Theme.gap

            ListView {
                id: categoryList

                Layout.fillWidth: true
                Layout.preferredHeight: Theme.touchSize
                orientation: ListView.Horizontal
                spacing: Theme.gap
                clip: true
                activeFocusOnTab: true
                highlightMoveDuration: 0
                boundsBehavior: Flickable.StopAtBounds
                model: browser.categories

                delegate: ActionButton {
                    required property int number
                    required property string categoryId
                    required property string name

                    objectName: "category " + name
                    look: categoryId === (browser.products.isSearching ? "" : browser.products.categoryId) ? ActionButton.Chosen : ActionButton.Raised
                    mark: number === 0 ? "transparent" : Theme.categoryColour(number)
                    text: name
                    textSize: 15
                    focusPolicy: Qt.NoFocus
                    showsFocus: categoryList.activeFocus && ListView.isCurrentItem
                    onClicked: browser.products.categoryId = categoryId
                }

                // A mouse's wheel only turns up and down.
                WheelHandler {
                    onWheel: event => categoryList.flick(event.angleDelta.y * 8, 0)
                }
            }

            ActionButton {
                objectName: "allCategories"
                // Against the whole row, so that the button cannot make itself needed.
                visible: categoryList.contentWidth > browser.width
                look: ActionButton.Raised
                glyph: "apps"
                text: qsTr("More")
                label: qsTr("Show all categories")
                textSize: 15
                onClicked: {
                    if (!overview.item)
                        overview.setSource("CategorySheet.qml", { "categories": browser.categories });
                    (overview.item as CategorySheet).open();
                }
            }
        }

        Item {
            Layout.fillWidth: true
            Layout.fillHeight: true

            GridView {
                id: tiles

                readonly property int columns: Math.max(2, Math.floor(width / (width > 1000 ? 184 : 148)))

                objectName: "tiles"
                anchors.fill: parent
                anchors.rightMargin: -Theme.gap
                cellWidth: Math.floor(width / columns)
                cellHeight: Theme.tileHeight + Theme.gap
                clip: true
                activeFocusOnTab: true
                highlightMoveDuration: 0
                boundsBehavior: Flickable.StopAtBounds
                reuseItems: true
                model: browser.products
                ScrollBar.vertical: SlimScrollBar {}
                Keys.onUpPressed: event => {
                    event.accepted = currentIndex < columns;
                    if (event.accepted)
                        browser.focusSearch();
                }

                delegate: ProductTile {
                    required property int index

                    // One that waits to be used again has no row. Qt 6.4 does not tell a grid's tile that it is pooled.
                    visible: index >= 0
                    width: tiles.cellWidth - Theme.gap
                    showsFocus: tiles.activeFocus && GridView.isCurrentItem
                    files: browser.sync.files
                    onClicked: hasVariants ? variantSheet.ask(productId, name) : browser.entry.addProduct(productId)
                    onEditChosen: browser.edit(productId)
                }
            }

            EmptyState {
                objectName: "noProducts"
                visible: browser.products.catalogueIsEmpty
                glyph: "inventory_2"
                title: qsTr("No products yet")
                advice: qsTr("Import your old till's export, or any spreadsheet, and they appear here.")

                ActionButton {
                    objectName: "importFirstProducts"
                    visible: browser.session.isManager
                    Layout.alignment: Qt.AlignHCenter
                    look: ActionButton.Primary
                    glyph: "upload_file"
                    text: qsTr("Import products")
                    onClicked: browser.importChosen()
                }
            }

            EmptyState {
                objectName: "noMatches"
                visible: tiles.count === 0 && !browser.products.catalogueIsEmpty
                glyph: "search_off"
                title: qsTr("Nothing matches")
                advice: !browser.products.isSearching ? qsTr("This category is empty. Choose another.")
                                           : qsTr("Try the start of any word in the product's name, or its SKU.")
            }
        }
    }
}
