add_executable(evertill-server BackupCommands.cpp CertificateCommands.cpp main.cpp ServeCommands.cpp ServerDatabase.cpp
    TenantCommands.cpp)
target_link_libraries(evertill-server PRIVATE evertill_console evertill_schema evertill_server)
evertill_precompile(evertill-server)
evertill_use_mimalloc(evertill-server)
