find_package(yaml-cpp REQUIRED)
evertill_tests(CLASSES ApiTest AuthorityTest EnrolmentTest FaultTest FilesTest LiveTest MergeTest OfflineSignInTest
    OpenApiTest ParkedTest PublicApiTest ReportsTest RoutesTest StockTest SyncTest VerifyTest WireTest WorkerTest
    LIBRARIES yaml-cpp)
qt_add_resources(sync-tests description PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/docs/openapi.yaml)
