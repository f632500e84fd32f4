evertill_library(evertill_client MOC
    SOURCES Backoff.cpp ChainVerdict.cpp Enrolment.cpp FileTransfer.cpp HttpTransport.cpp LogPage.cpp Puller.cpp Pusher.cpp
        Recovery.cpp ServerLink.cpp SnapshotPage.cpp StopFlag.h SyncCycle.cpp SyncStatus.cpp SyncWorker.cpp
        TallyCheck.cpp Verifier.cpp
    PUBLIC evertill_replica Qt6::Network
    PRIVATE OpenSSL::Crypto)
