evertill_files(files *.qml)
qt_add_library(evertill_qml STATIC)
set_target_properties(evertill_qml PROPERTIES AUTOMOC ON QT_QMLCACHEGEN_ARGUMENTS --only-bytecode)
set_source_files_properties(Forms.qml Theme.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
qt_add_qml_module(evertill_qml
    URI Evertill
    VERSION 1.0
    ${evertill_qml_layout}
    QML_FILES ${files})
target_link_libraries(evertill_qml PRIVATE Qt6::Quick evertill_views)
add_dependencies(evertill_qml evertill_views)
evertill_precompile(evertill_qml)
