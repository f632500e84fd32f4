evertill_library(evertill_shop
    PUBLIC evertill_retail evertill_schema evertill_peers
    PRIVATE PkgConfig::Icu)
qt_add_resources(evertill_shop printer_models PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/printers/models.json)
