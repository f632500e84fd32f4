evertill_library(evertill_client MOC
    PUBLIC evertill_replica Qt6::Network
    PRIVATE OpenSSL::Crypto)
