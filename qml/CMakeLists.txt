qt_add_library(evertill_qml STATIC)
set_target_properties(evertill_qml PROPERTIES AUTOMOC ON QT_QMLCACHEGEN_ARGUMENTS --only-bytecode)
set_source_files_properties(Theme.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
qt_add_qml_module(evertill_qml
    URI Evertill
    VERSION 1.0
    QML_FILES
        Main.qml Theme.qml
        controls/ActionButton.qml controls/Banner.qml controls/BodyText.qml controls/ChoiceField.qml
        controls/EmptyState.qml controls/Field.qml controls/Figure.qml controls/FocusRing.qml controls/FormPage.qml
        controls/Icon.qml controls/MenuEntry.qml controls/NumberPad.qml controls/ReceiptLine.qml
        controls/ReceiptView.qml controls/Sheet.qml controls/SlimScrollBar.qml controls/Surface.qml controls/Toggle.qml
        counter/BasketPanel.qml counter/BasketRow.qml counter/CounterScreen.qml counter/ImportSheet.qml
        counter/OutcomePanel.qml counter/ProductBrowser.qml counter/ProductFileChooser.qml
        counter/ProductTile.qml counter/QuestionSheet.qml counter/RefundSheet.qml
        counter/SaleScreen.qml counter/SalesScreen.qml counter/ScaleSheet.qml
        counter/SyncChip.qml counter/TenderPanel.qml counter/TopBar.qml
        setup/JoinForm.qml setup/KeeperSheet.qml setup/NewShopForm.qml setup/RecoveryCodeScreen.qml
        setup/SetupScreen.qml setup/SignInScreen.qml setup/UnlockScreen.qml setup/WelcomeChoice.qml)
target_link_libraries(evertill_qml PRIVATE Qt6::Quick evertill_views)
add_dependencies(evertill_qml evertill_views)
evertill_precompile(evertill_qml)
