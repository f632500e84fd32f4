evertill_tests()
evertill_use_mimalloc(simulator-tests)
