evertill_tests(CLASSES ApiTest EnrolmentTest FaultTest SyncTest WorkerTest)
