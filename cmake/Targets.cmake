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

find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# One precompiled header serves every target: on two cores, making one for each costs more than it saves.
file(CONFIGURE OUTPUT ${CMAKE_BINARY_DIR}/precompiled.cpp CONTENT "")
add_library(evertill_precompiled OBJECT ${CMAKE_BINARY_DIR}/precompiled.cpp)
target_link_libraries(evertill_precompiled PRIVATE Qt6::Core tl::expected)
target_precompile_headers(evertill_precompiled PRIVATE
    <QAbstractListModel> <QDateTime> <QDebug> <QFile> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale>
    <QObject> <QSet> <QThread> <QTimeZone> <QTimer> <QUrl> <QVariant> <tl/expected.hpp> <chrono> <functional> <memory>)

function(evertill_precompile target)
    target_precompile_headers(${target} REUSE_FROM evertill_precompiled)
endfunction()

# evertill_files(VARIABLE PATTERN...) lists the files of this folder and of those under it.
function(evertill_files variable)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# evertill_library(NAME [SOURCES ...] [PUBLIC libraries...] [PRIVATE libraries...] [MOC])
# Without SOURCES it has all of evertill_files().
function(evertill_library name)
    cmake_parse_arguments(arg "MOC" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
    if(NOT arg_SOURCES)
        evertill_files(arg_SOURCES *.cpp *.h)
    endif()
    add_library(${name} STATIC ${arg_SOURCES})
    target_link_libraries(${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    set_target_properties(${name} PROPERTIES AUTOMOC ${arg_MOC})
    evertill_precompile(${name})
endfunction()

# A till spends a fifth of an import inside the C library's malloc. The sanitizers bring their own.
find_library(MIMALLOC_LIBRARY mimalloc)
function(evertill_use_mimalloc program)
    if(MIMALLOC_LIBRARY AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
        target_link_libraries(${program} PRIVATE -Wl,--push-state,--no-as-needed ${MIMALLOC_LIBRARY} -Wl,--pop-state)
        target_compile_definitions(${program} PRIVATE EVERTILL_MIMALLOC)
    endif()
endfunction()
