find_package(yaml-cpp REQUIRED)
evertill_tests(CLASSES ApiTest AuthorityTest DamageTest EnrolmentTest FailoverTest FaultTest FilesTest LiveTest
    MergeTest OfflineSignInTest OpenApiTest ParkedTest PublicApiTest RecoveryTest ReportsTest RoutesTest
    SchemaChangeTest StockTest SyncTest VerifyTest WireTest WorkerTest
    LIBRARIES yaml-cpp)
qt_add_resources(sync-tests description PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/docs/openapi.yaml)
