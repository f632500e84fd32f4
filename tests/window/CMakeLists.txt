set(classes CounterTest ListModelsTest OfficeTest PrinterTest PrintingTest RecoveryWindowTest ReviewTest SellingTest
    SetupFlowTest StaffWindowTest TradingDayTest)
evertill_tests(
    CLASSES ${classes}
    SOURCES LoopbackPrinter.cpp main.cpp WindowDriver.cpp
    LIBRARIES evertill_window
    LAUNCHER xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24 -nolisten tcp")
add_dependencies(window-tests evertill)
# Two that start at once can pick the same display.
set_tests_properties(${classes} PROPERTIES RESOURCE_LOCK display)
