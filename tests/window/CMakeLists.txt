evertill_tests(
    # Two that start at once can pick the same display.
    LOCK display
    LIBRARIES evertill_window PkgConfig::Zip
    LAUNCHER xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24 -nolisten tcp")
add_dependencies(window-tests evertill)
set(folder ${PROJECT_SOURCE_DIR}/resources/translations)
qt_add_resources(window-tests catalogues PREFIX / BASE ${folder} FILES ${folder}/evertill_de.ts ${folder}/evertill_es.ts)
