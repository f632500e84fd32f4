evertill_library(evertill_test_support
    SOURCES FullDisk.cpp main.cpp PowerCut.cpp Programs.cpp Testing.cpp TestServer.cpp TestTill.cpp
    PUBLIC evertill_exchange evertill_server Qt6::Test
    PRIVATE PkgConfig::SqlCipher)
target_compile_definitions(evertill_test_support PRIVATE EVERTILL_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
