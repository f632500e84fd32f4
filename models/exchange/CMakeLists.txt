evertill_library(evertill_exchange
    PUBLIC evertill_shop
    PRIVATE PkgConfig::Icu PkgConfig::Uchardet ${XLSXWRITER_LIBRARY} PkgConfig::Zip ${CSV_LIBRARY})
qt_add_resources(evertill_exchange import_formats PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/import/formats.json ${PROJECT_SOURCE_DIR}/resources/import/words.json
          ${PROJECT_SOURCE_DIR}/resources/import/languages.json)
