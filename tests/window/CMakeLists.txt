set(classes AccessTest CounterTest LanguageTest ListModelsTest OfficeTest PrinterTest PrintingTest RecoveryWindowTest
    RestoredBasketTest ReviewTest SellingTest SetupFlowTest StaffWindowTest SupportTest TradingDayTest)
evertill_tests(
    CLASSES ${classes}
    SOURCES Catalogues.cpp LoopbackPrinter.cpp main.cpp ScreenAudit.cpp WindowDriver.cpp
    LIBRARIES evertill_window PkgConfig::Zip
    LAUNCHER xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24 -nolisten tcp")
add_dependencies(window-tests evertill)
set(folder ${PROJECT_SOURCE_DIR}/resources/translations)
qt_add_resources(window-tests catalogues PREFIX / BASE ${folder} FILES ${folder}/evertill_de.ts ${folder}/evertill_es.ts)
# Two that start at once can pick the same display.
set_tests_properties(${classes} PROPERTIES RESOURCE_LOCK display)
