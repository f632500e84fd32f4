evertill_files(sources *.cpp *.h)
qt_add_library(evertill_views STATIC)
set_target_properties(evertill_views PROPERTIES AUTOMOC ON)
qt_add_qml_module(evertill_views
    URI Evertill.Views
    VERSION 1.0
    ${evertill_qml_layout}
    DEPENDENCIES QtQuick QtQml.Models
    SOURCES ${sources})
# The generated type registration includes each header by its bare name.
list(TRANSFORM sources REPLACE "[^/]+$" "." OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
target_include_directories(evertill_views PRIVATE ${folders})
target_link_libraries(evertill_views PUBLIC evertill_exchange evertill_system Qt6::Gui Qt6::Qml)
evertill_precompile(evertill_views)
