# evertill_tests([LIBRARIES ...] [LAUNCHER ...] [LOCK name]) makes one program of the sources in and under this folder,
# and one ctest entry for each test: a class in a file of its name, which ends in "Test".
function(evertill_tests)
    cmake_parse_arguments(arg "" "LOCK" "LIBRARIES;LAUNCHER" ${ARGN})
    get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
    set(program ${folder}-tests)
    evertill_files(sources *.cpp)
    add_executable(${program} ${sources})
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/tests)
    target_link_libraries(${program} PRIVATE evertill_test_support ${arg_LIBRARIES})
    add_dependencies(${program} evertill-cli evertill-server)
    evertill_precompile(${program})
    evertill_files(tests *Test.cpp)
    foreach(test ${tests})
        get_filename_component(class ${test} NAME_WE)
        add_test(NAME ${class} COMMAND ${arg_LAUNCHER} $<TARGET_FILE:${program}> ${class})
        set_tests_properties(${class} PROPERTIES TIMEOUT ${test_seconds} ENVIRONMENT "LC_ALL=C.UTF-8;QTEST_DISABLE_STACK_DUMP=1"
            RESOURCE_LOCK "${arg_LOCK}")
    endforeach()
endfunction()

set(test_seconds 900)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    set(test_seconds 3600)
endif()

# Test code gains nothing from optimising, and takes twice as long to compile with it. But GCC 14 refuses a header that
# was precompiled at another level.
if(CMAKE_CXX_FLAGS_RELEASE STREQUAL "-O2" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options($<$<CONFIG:Release>:-O1>)
endif()

add_subdirectory(support)
add_subdirectory(retail)
add_subdirectory(replica)
add_subdirectory(shop)
add_subdirectory(sync)
add_subdirectory(simulator)
add_subdirectory(programs)
add_subdirectory(window)
add_subdirectory(fuzz)
add_subdirectory(bench)
