evertill_tests(CLASSES CliOfficeTest CliReviewTest CliStaffTest CliTest CliTradingTest CrashTest KeychainTest
    ServerBackupTest ServerTest ServerWaitingTest)
