# Settings that every target of the project shares.

find_program(CCACHE ccache)
if(CCACHE)
    # The sloppiness lets ccache work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

# The code is kept free of warnings on Debian 12 and 13. Any other compiler, Qt or processor may bring new ones.
set(toolchain "${CMAKE_SYSTEM_PROCESSOR} ${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} Qt ${Qt6_VERSION}")
set(is_proved OFF)
if(toolchain MATCHES "^x86_64 GNU (12\\.2\\.0 Qt 6\\.4|14\\.2\\.0 Qt 6\\.8)\\.")
    set(is_proved ON)
endif()
option(EVERTILL_WERROR "Make warnings errors" ${is_proved})

include_directories(${PROJECT_SOURCE_DIR})
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${EVERTILL_WERROR}>:-Werror>
    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It is only a guess, made of any call that takes a temporary and returns a reference.
    add_compile_options(-Wno-dangling-reference)
endif()
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    # What replaces a later deprecation is not in Qt 6.4.
    add_compile_definitions(QT_WARN_DEPRECATED_UP_TO=0x060400)
endif()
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
    # A program gets -fPIE, which that header is not made for, unless -fPIC follows. Some builds of Qt add it.
    get_target_property(type ${target} TYPE)
    get_target_property(from_qt Qt6::Core INTERFACE_COMPILE_OPTIONS)
    if(type STREQUAL EXECUTABLE AND NOT from_qt MATCHES -fPIC)
        target_compile_options(${target} PRIVATE ${CMAKE_CXX_COMPILE_OPTIONS_PIC})
    endif()
endfunction()

# For qt_add_qml_module, so that a module has the same layout under every Qt.
set(evertill_qml_layout RESOURCE_PREFIX /)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    list(APPEND evertill_qml_layout NO_GENERATE_EXTRA_QMLDIRS)
endif()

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
