evertill_library(evertill_server
    SOURCES Accounts.cpp Api.cpp ChangeBatch.cpp ChangeFeed.cpp Devices.cpp HttpListener.cpp Intake.cpp Merge.cpp
            Postgres.cpp PrivatePostgres.cpp ServerMigrations.cpp TableRows.cpp
    PUBLIC evertill_protocol
    PRIVATE PkgConfig::LibPq Boost::headers Threads::Threads)
