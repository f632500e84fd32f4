evertill_library(evertill_test_support
    PUBLIC evertill_exchange evertill_server evertill_wired Qt6::Test
    PRIVATE PkgConfig::SqlCipher)
# By itself, so that a program with a main() of its own leaves it out.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(evertill_test_support PRIVATE EVERTILL_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
