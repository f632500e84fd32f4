# Every build compiles these, so that they stay in step with the code. Only the "fuzz" preset links them.
add_library(evertill_fuzz_targets OBJECT Amounts.cpp Barcodes.cpp DeviceFrames.cpp main.cpp NetworkHints.cpp Sheets.cpp SyncBodies.cpp)
target_link_libraries(evertill_fuzz_targets PUBLIC evertill_exchange evertill_server evertill_wired)
evertill_precompile(evertill_fuzz_targets)

if(EVERTILL_FUZZ)
    add_executable(evertill-fuzz)
    target_link_libraries(evertill-fuzz PRIVATE evertill_fuzz_targets)
    target_link_options(evertill-fuzz PRIVATE -fsanitize=fuzzer)
endif()
