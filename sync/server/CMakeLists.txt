evertill_library(evertill_server
    SOURCES Accounts.cpp Alerts.cpp Api.cpp ChangeBatch.cpp ChangeFeed.cpp Devices.cpp EntryMerge.cpp HttpListener.cpp
            Intake.cpp Merge.cpp NewsListener.cpp Postgres.cpp PrivatePostgres.cpp RecordSet.cpp ServerMigrations.cpp
            TableReader.cpp TableRows.cpp WaitingRoom.cpp
    PUBLIC evertill_protocol
    PRIVATE PkgConfig::LibPq Boost::headers Threads::Threads)
