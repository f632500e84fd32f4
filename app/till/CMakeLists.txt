# A library, so that the tests drive the very window that the program shows.
evertill_library(evertill_window MOC
    SOURCES TillWindow.cpp WindowPlacement.cpp
    PUBLIC evertill_devices evertill_views evertill_viewsplugin evertill_qml evertill_qmlplugin Qt6::Quick)

add_executable(evertill main.cpp)
target_link_libraries(evertill PRIVATE evertill_window)
qt_add_resources(evertill icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/evertill.png)
evertill_precompile(evertill)
evertill_use_mimalloc(evertill)
