# Settings that every target of the project shares.

find_program(CCACHE ccache)
if(CCACHE)
    # The sloppiness lets ccache work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

include_directories(${PROJECT_SOURCE_DIR})
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Werror -Wno-missing-field-initializers)
add_compile_definitions(QT_FORCE_ASSERTS QT_NO_FOREACH EVERTILL_VERSION="${PROJECT_VERSION}")

# evertill_precompile(TARGET [HEADER...]) precompiles the Qt Core headers that nearly every file uses.
function(evertill_precompile target)
    target_precompile_headers(${target} PRIVATE
        <QDateTime> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QObject> <QSet> <QVariant>
        <tl/expected.hpp> <chrono> <functional> <memory> ${ARGN})
endfunction()

# evertill_library(NAME SOURCES ... [PUBLIC libraries...] [PRIVATE libraries...] [MOC])
function(evertill_library name)
    cmake_parse_arguments(arg "MOC" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    add_library(${name} STATIC ${arg_SOURCES})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    set_target_properties(${name} PROPERTIES AUTOMOC ${arg_MOC})
    evertill_precompile(${name})
endfunction()
