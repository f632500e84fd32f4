add_executable(evertill-cli
    BasketJson.cpp CatalogueCommands.cpp main.cpp OpenTill.cpp SaleCommands.cpp SetupCommands.cpp SyncCommands.cpp)
target_link_libraries(evertill-cli PRIVATE evertill_console evertill_exchange)
evertill_precompile(evertill-cli)
