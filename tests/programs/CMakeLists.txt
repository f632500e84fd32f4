evertill_tests(CLASSES CliOfficeTest CliReviewTest CliStaffTest CliTest CliTradingTest CrashTest KeychainTest
    ServerTest)
