evertill_library(evertill_client MOC
    SOURCES Backoff.cpp Enrolment.cpp HttpTransport.cpp Puller.cpp Pusher.cpp ServerLink.cpp SyncCycle.cpp
            StopFlag.h SyncStatus.cpp SyncWorker.cpp TallyCheck.cpp Verifier.cpp
    PUBLIC evertill_replica Qt6::Network)
