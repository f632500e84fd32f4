# evertill_tests(CLASSES ... [SOURCES ...] [LIBRARIES ...] [LAUNCHER ...]) makes one program of this folder's tests,
# each a class in a file of its name, and one ctest entry for each class.
function(evertill_tests)
    cmake_parse_arguments(arg "" "" "CLASSES;SOURCES;LIBRARIES;LAUNCHER" ${ARGN})
    get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
    set(program ${folder}-tests)
    list(TRANSFORM arg_CLASSES APPEND .cpp OUTPUT_VARIABLE sources)
    add_executable(${program} ${sources} ${arg_SOURCES})
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/tests)
    target_link_libraries(${program} PRIVATE evertill_test_support ${arg_LIBRARIES})
    add_dependencies(${program} evertill-cli evertill-server)
    evertill_precompile(${program})
    foreach(class ${arg_CLASSES})
        add_test(NAME ${class} COMMAND ${arg_LAUNCHER} $<TARGET_FILE:${program}> ${class})
        set_tests_properties(${class} PROPERTIES TIMEOUT 600 ENVIRONMENT "LC_ALL=C.UTF-8;QTEST_DISABLE_STACK_DUMP=1")
    endforeach()
endfunction()

# Test code gains nothing from optimising, and takes twice as long to compile with it.
add_compile_options($<$<CONFIG:Release>:-O1>)

add_subdirectory(support)
add_subdirectory(retail)
add_subdirectory(replica)
add_subdirectory(shop)
add_subdirectory(sync)
add_subdirectory(programs)
add_subdirectory(window)
add_subdirectory(fuzz)
