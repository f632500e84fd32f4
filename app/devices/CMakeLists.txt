evertill_library(evertill_devices MOC
    PUBLIC evertill_shop Qt6::Gui
    PRIVATE Qt6::PrintSupport ${ZINT_LIBRARY})
