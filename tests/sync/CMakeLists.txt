evertill_tests(CLASSES ApiTest AuthorityTest EnrolmentTest FaultTest LiveTest MergeTest OfflineSignInTest ParkedTest
    RoutesTest SyncTest VerifyTest WireTest WorkerTest)
