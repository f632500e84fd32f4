add_executable(evertill-server main.cpp)
target_link_libraries(evertill-server PRIVATE evertill_console evertill_schema evertill_server)
evertill_precompile(evertill-server)
evertill_use_mimalloc(evertill-server)
