evertill_library(evertill_client MOC StopFlag.h SyncCycle.cpp SyncStatus.cpp SyncWorker.cpp
        TallyCheck.cpp Verifier.cpp
    PUBLIC evertill_replica Qt6::Network
    PRIVATE OpenSSL::Crypto)
