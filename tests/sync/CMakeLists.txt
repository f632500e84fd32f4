evertill_tests(CLASSES ApiTest EnrolmentTest FaultTest LiveTest MergeTest ParkedTest SyncTest VerifyTest WorkerTest)
