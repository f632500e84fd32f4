evertill_files(sources printer/*.cpp printer/*.h scanner/*.cpp scanner/*.h)
evertill_library(evertill_devices MOC
    SOURCES ${sources}
    PUBLIC evertill_shop evertill_wired Qt6::Gui
    PRIVATE Qt6::PrintSupport ${ZINT_LIBRARY})

# These draw nothing, so the command line has them too.
evertill_files(sources scale/*.cpp scale/*.h terminal/*.cpp terminal/*.h)
evertill_library(evertill_wired
    SOURCES ${sources}
    PUBLIC evertill_shop
    PRIVATE Qt6::SerialPort OpenSSL::Crypto PkgConfig::Icu)
