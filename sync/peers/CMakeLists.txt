evertill_library(evertill_peers MOC
    PUBLIC evertill_client
    PRIVATE OpenSSL::Crypto)
