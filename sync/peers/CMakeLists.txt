evertill_library(evertill_peers MOC
    PUBLIC evertill_client evertill_nearby
    PRIVATE OpenSSL::Crypto)
