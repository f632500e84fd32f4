evertill_library(evertill_server
    PUBLIC evertill_protocol
    PRIVATE PkgConfig::LibPq Boost::headers OpenSSL::SSL Threads::Threads ZLIB::ZLIB)
