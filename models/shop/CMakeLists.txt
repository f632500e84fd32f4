evertill_library(evertill_shop
    PUBLIC evertill_retail evertill_schema evertill_client
    PRIVATE PkgConfig::Icu)
