evertill_library(evertill_protocol
    PUBLIC evertill_platform Qt6::Core tl::expected
    PRIVATE PkgConfig::Sodium simdjson::simdjson)
target_include_directories(evertill_protocol SYSTEM PRIVATE ${DTL_HEADERS})
