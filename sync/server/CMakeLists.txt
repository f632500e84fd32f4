evertill_library(evertill_server
    SOURCES AccessRoutes.cpp Accounts.cpp Alerts.cpp Api.cpp ApiKeys.cpp Authority.cpp BackupFile.cpp ChangeBatch.cpp
        ChangeFeed.cpp DerivedSums.cpp Devices.cpp DumpScript.cpp Enrolments.cpp Entities.cpp EntryMerge.cpp
        EntryOrder.cpp FactDemands.cpp FileRoutes.cpp Guesses.cpp History.cpp HttpConnection.cpp HttpListener.cpp
        Intake.cpp Interruption.cpp LogEntry.cpp Merge.cpp Metrics.cpp NewRows.cpp NewsListener.cpp PendingFile.cpp
        Postgres.cpp PostgresTools.cpp PrivatePostgres.cpp PublicRoutes.cpp RecordSet.cpp RecoveryRoutes.cpp
        ReportRoutes.cpp RequestBody.cpp RequestLog.cpp Retention.cpp ReturnedDecision.cpp RowSecurity.cpp
        ServerBackup.cpp ServerContents.cpp ServerMigrations.cpp ServerRestore.cpp StaffChanges.cpp StagedFacts.cpp
        Submissions.cpp SyncRoutes.cpp TableReader.cpp TableRows.cpp TenantSchemas.cpp TlsIdentity.cpp WaitingRoom.cpp
        WaitingValues.cpp WatchedValues.cpp Workers.cpp WriteProbe.cpp
    PUBLIC evertill_protocol
    PRIVATE PkgConfig::LibPq Boost::headers OpenSSL::SSL Threads::Threads ZLIB::ZLIB)
