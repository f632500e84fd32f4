add_executable(evertill-cli
    AuditCommands.cpp BasketJson.cpp CatalogueCommands.cpp CustomerCommands.cpp SpreadsheetCommands.cpp ApiKeyCommands.cpp
    main.cpp OpenTill.cpp PeopleCommands.cpp PlainReceipt.cpp ReviewCommands.cpp SaleCommands.cpp SettingsCommands.cpp
    SetupCommands.cpp ShiftCommands.cpp StockCommands.cpp SupportCommands.cpp SyncCommands.cpp TillCommands.cpp)
target_link_libraries(evertill-cli PRIVATE evertill_console evertill_exchange evertill_system)
evertill_precompile(evertill-cli)
evertill_use_mimalloc(evertill-cli)
