evertill_tests(CLASSES CliTest CrashTest KeychainTest ServerTest)
