evertill_library(evertill_schema SOURCES KeyRules.cpp ReportQueries.cpp ShopSchema.cpp ShopWatches.cpp PUBLIC evertill_protocol PRIVATE evertill_retail)
