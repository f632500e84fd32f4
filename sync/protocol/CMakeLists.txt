evertill_library(evertill_protocol
    SOURCES Base32.cpp Decimal.cpp Entry.cpp Environment.cpp Schema.cpp Secrets.cpp Stamp.cpp
    PUBLIC Qt6::Core tl::expected
    PRIVATE PkgConfig::Sodium)
