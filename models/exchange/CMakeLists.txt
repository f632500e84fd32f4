evertill_library(evertill_exchange
    SOURCES CsvReader.cpp ProductFile.cpp ProductImport.cpp SheetNumbers.cpp TextDecoding.cpp
    PUBLIC evertill_shop
    PRIVATE PkgConfig::Uchardet ${CSV_LIBRARY})
