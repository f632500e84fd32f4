evertill_library(evertill_exchange
    SOURCES ColumnPlan.cpp CsvReader.cpp CustomerRows.cpp HtmlText.cpp Import.cpp ImportField.cpp ImportFile.cpp
        ImportFormat.cpp ImportRow.cpp ListExport.cpp ProductRows.cpp SheetNumbers.cpp SheetWriter.cpp TaxCells.cpp
        TextDecoding.cpp XlsxReader.cpp ZipArchive.cpp
    PUBLIC evertill_shop
    PRIVATE PkgConfig::Icu PkgConfig::Uchardet PkgConfig::XlsxWriter PkgConfig::Zip ${CSV_LIBRARY})
qt_add_resources(evertill_exchange import_formats PREFIX /
    BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/import/formats.json ${PROJECT_SOURCE_DIR}/resources/import/words.json)
