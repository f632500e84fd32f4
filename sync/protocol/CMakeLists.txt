evertill_library(evertill_protocol
    SOURCES Base32.cpp BulkJson.cpp Checksum.cpp Codes.cpp Decimal.cpp Description.cpp EngineTables.cpp Entry.cpp
        Environment.cpp Log.cpp Schema.cpp Secrets.cpp StaffRules.cpp Stamp.cpp TextRow.cpp WordDiff.cpp
    PUBLIC Qt6::Core tl::expected
    PRIVATE PkgConfig::Sodium simdjson::simdjson)
target_include_directories(evertill_protocol SYSTEM PRIVATE ${DTL_HEADERS})
