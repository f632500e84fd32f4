qt_add_library(evertill_views STATIC)
set_target_properties(evertill_views PROPERTIES AUTOMOC ON)
qt_add_qml_module(evertill_views
    URI Evertill.Views
    VERSION 1.0
    DEPENDENCIES QtQuick QtQml.Models
    SOURCES
        AppFlow.cpp AppFlow.h Approval.cpp Approval.h AuditListModel.cpp AuditListModel.h BackgroundTask.cpp
        BackgroundTask.h BackOffice.cpp BackOffice.h BackupController.cpp BackupController.h BasketModel.cpp
        BasketModel.h CatalogueController.cpp CatalogueController.h CategoryListModel.cpp CategoryListModel.h
        ConflictModel.cpp ConflictModel.h Counter.cpp Counter.h CustomerListModel.cpp CustomerListModel.h
        FileCourier.cpp FileCourier.h GrowingListModel.cpp GrowingListModel.h ImportController.cpp ImportController.h
        ItemEntry.cpp ItemEntry.h ApiKeyController.cpp ApiKeyController.h LineListModel.cpp LineListModel.h
        ListsController.cpp ListsController.h MarkedText.cpp MarkedText.h ParkedListModel.cpp ParkedListModel.h
        Paths.cpp Paths.h PaymentController.cpp PaymentController.h PeopleListModel.cpp PeopleListModel.h Pictures.cpp
        Pictures.h Preferences.cpp Preferences.h PrintController.cpp PrintController.h PrintQueue.cpp PrintQueue.h
        Problem.h ProductEditor.cpp ProductEditor.h ProductListModel.cpp ProductListModel.h Question.cpp Question.h
        ReceiptModel.cpp ReceiptModel.h RefundModel.cpp RefundModel.h ReportController.cpp ReportController.h
        ReviewListModel.cpp ReviewListModel.h RowListModel.cpp RowListModel.h SaleController.cpp SaleController.h
        SalesListModel.cpp SalesListModel.h Session.cpp Session.h SettingsController.cpp SettingsController.h
        SetupChoices.cpp SetupChoices.h ShiftListModel.cpp ShiftListModel.h SlowWork.cpp SlowWork.h StockController.cpp
        StockController.h SyncController.cpp SyncController.h SyncDetails.cpp SyncDetails.h TextListModel.h
        TillAccess.cpp TillAccess.h TillListModel.cpp TillListModel.h TouchKeys.cpp TouchKeys.h)
# The generated type registration includes each header by its bare name.
target_include_directories(evertill_views PRIVATE .)
target_link_libraries(evertill_views PUBLIC evertill_exchange evertill_system Qt6::Gui Qt6::Qml)
evertill_precompile(evertill_views)
