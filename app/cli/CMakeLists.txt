add_executable(evertill-cli
    BasketJson.cpp CatalogueCommands.cpp CustomerCommands.cpp main.cpp OpenTill.cpp PlainReceipt.cpp ReviewCommands.cpp
    SaleCommands.cpp SettingsCommands.cpp SetupCommands.cpp ShiftCommands.cpp SyncCommands.cpp)
target_link_libraries(evertill-cli PRIVATE evertill_console evertill_exchange)
evertill_precompile(evertill-cli)
