evertill_library(evertill_replica
    PUBLIC evertill_protocol Qt6::Sql
    PRIVATE OpenSSL::Crypto PkgConfig::Sodium PkgConfig::SqlCipher Qt6::DBus qt6keychain)
