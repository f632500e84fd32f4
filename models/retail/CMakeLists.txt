evertill_library(evertill_retail
    PUBLIC evertill_protocol
    PRIVATE Boost::headers PkgConfig::Icu)
