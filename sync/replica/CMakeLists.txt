evertill_library(evertill_replica
    SOURCES Absences.cpp ArrivedRow.cpp Backups.cpp CipherDriver.cpp DatabaseKey.cpp DataFolder.cpp EncodedRow.cpp
        EntryWriter.cpp FileStore.cpp Holdings.cpp Inbox.cpp Indexes.cpp Keychain.cpp KWallet.cpp LocalMeta.cpp
        Migrations.cpp Outbox.cpp PageFile.cpp ParkedEntries.cpp Rebuild.cpp Reconcile.cpp Replay.cpp Replica.cpp
        ReplicaCopy.cpp Requeue.cpp Reserve.cpp RowStore.cpp RunningTime.cpp Salvage.cpp ScratchFile.cpp
        ScratchFileSystem.cpp SearchText.cpp Seat.cpp ServerTime.cpp Sql.cpp TillFiles.cpp UnconfirmedEdits.cpp
        UnconfirmedSums.cpp WriteLock.cpp
    PUBLIC evertill_protocol Qt6::Sql
    PRIVATE OpenSSL::Crypto PkgConfig::Sodium PkgConfig::SqlCipher Qt6::DBus qt6keychain)
