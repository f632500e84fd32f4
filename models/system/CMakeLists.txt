evertill_library(evertill_language SOURCES Language.cpp PUBLIC Qt6::Core PRIVATE tl::expected)
find_program(LRELEASE NAMES lrelease lrelease-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
foreach(language de es)
    set(source ${PROJECT_SOURCE_DIR}/resources/translations/evertill_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/evertill_${language}.qm)
    add_custom_command(OUTPUT ${compiled} COMMAND ${LRELEASE} -silent ${source} -qm ${compiled} DEPENDS ${source})
    list(APPEND translations ${compiled})
endforeach()
qt_add_resources(evertill_language translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${translations})

evertill_library(evertill_system
    SOURCES LogFile.cpp SupportBundle.cpp
    PUBLIC evertill_language evertill_shop
    PRIVATE PkgConfig::Zip)
