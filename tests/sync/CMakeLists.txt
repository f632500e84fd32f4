find_package(yaml-cpp REQUIRED)
evertill_tests(CLASSES ApiTest AuthorityTest CertificateTest DamageTest EnrolmentTest FailoverTest FaultTest FilesTest FixtureTest
    LiveTest MergeTest OfflineSignInTest OpenApiTest ParkedTest PublicApiTest RecoveryTest ReportsTest
    ReturnOrderTest RoutesTest ScaleTest SchemaChangeTest StockTest SyncTest TlsStreamTest VerifyTest WireTest WorkerTest
    WrongClockTest
    LIBRARIES yaml-cpp Boost::headers OpenSSL::SSL)
qt_add_resources(sync-tests description PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/docs/openapi.yaml)
file(GLOB fixtures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/fixtures/*/*)
qt_add_resources(sync-tests fixtures PREFIX / BASE ${PROJECT_SOURCE_DIR}/tests FILES ${fixtures})
