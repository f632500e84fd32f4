qt_add_library(evertill_qml STATIC)
set_target_properties(evertill_qml PROPERTIES AUTOMOC ON QT_QMLCACHEGEN_ARGUMENTS --only-bytecode)
set_source_files_properties(Forms.qml Theme.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
qt_add_qml_module(evertill_qml
    URI Evertill
    VERSION 1.0
    QML_FILES
        Forms.qml Main.qml Theme.qml
        controls/ActionButton.qml controls/Banner.qml controls/BodyText.qml controls/ChoiceField.qml
        controls/ChoosingList.qml controls/EmptyState.qml controls/Field.qml controls/Figure.qml controls/FileButton.qml
        controls/FileChooser.qml controls/FocusRing.qml controls/FolderChooser.qml controls/FormPage.qml
        controls/Heading.qml controls/Icon.qml controls/LineList.qml controls/LongField.qml controls/MenuEntry.qml
        controls/NumberPad.qml controls/PathField.qml controls/Photo.qml controls/Picker.qml controls/Prose.qml
        controls/ReceiptLine.qml controls/ReceiptView.qml controls/RecordList.qml controls/RecordRow.qml
        controls/Scroller.qml controls/Segments.qml controls/Sheet.qml controls/SlimScrollBar.qml controls/Surface.qml
        controls/Toggle.qml controls/WorkStatus.qml
        counter/AmountSheet.qml counter/ClosingSheet.qml counter/CounterScreen.qml counter/CounterSheet.qml
        counter/CustomerDisplay.qml counter/DrawerSheet.qml counter/ExportButton.qml counter/ExportSheet.qml
        counter/MainMenu.qml counter/PrintButtons.qml counter/PrintStatus.qml counter/ProductSheet.qml
        counter/QuestionSheet.qml counter/SavingSheet.qml counter/SyncChip.qml counter/TopBar.qml
        help/HelpSheet.qml help/PreferencesSheet.qml help/ShortcutList.qml help/SupportSheet.qml help/TouchKeyboard.qml
        office/BarChart.qml office/ImportPreview.qml office/ImportScreen.qml office/KeySheet.qml office/KeysScreen.qml
        office/ListedSheet.qml office/ListsScreen.qml office/LowStockPage.qml office/MoveButtons.qml
        office/OfficeScreen.qml office/PapersPage.qml office/PriceSheet.qml office/ProductsScreen.qml
        office/ReportRow.qml office/ReportsScreen.qml office/StockJobPage.qml office/StockScreen.qml
        pages/BackupCard.qml pages/CustomerSheet.qml pages/CustomersScreen.qml pages/RefundSheet.qml pages/SaleRow.qml
        pages/SalesScreen.qml pages/SettingsCard.qml pages/SettingsScreen.qml pages/ShiftScreen.qml
        pages/ShopSettingsCard.qml pages/SplitPage.qml pages/SyncScreen.qml pages/TextList.qml
        pages/TillSettingsCard.qml
        review/FieldChoice.qml review/ReviewDetail.qml review/ReviewScreen.qml review/ValueCard.qml
        selling/BasketPanel.qml selling/BasketRow.qml selling/BasketTag.qml selling/LineButtons.qml
        selling/NewProductSheet.qml selling/NoteSheet.qml selling/OtherItemSheet.qml selling/OutcomePanel.qml
        selling/ParkedSheet.qml selling/ProductBrowser.qml selling/ProductTile.qml selling/SaleActions.qml
        selling/SaleScreen.qml selling/TaxChooser.qml selling/TenderChoices.qml selling/TenderPanel.qml
        selling/VariantSheet.qml
        setup/JoinForm.qml setup/JoinSheet.qml setup/KeeperSheet.qml setup/NewShopForm.qml setup/RecoveryCodeScreen.qml
        setup/RestoreForm.qml setup/SetupScreen.qml setup/SignInScreen.qml setup/UnlockScreen.qml
        setup/WelcomeChoice.qml
        staff/ApprovalSheet.qml staff/AuditScreen.qml staff/InvitationSheet.qml staff/PasswordSheet.qml
        staff/PeopleScreen.qml staff/PersonSheet.qml staff/PinEntry.qml staff/TillsScreen.qml)
target_link_libraries(evertill_qml PRIVATE Qt6::Quick evertill_views)
add_dependencies(evertill_qml evertill_views)
evertill_precompile(evertill_qml)
