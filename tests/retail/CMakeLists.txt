evertill_tests()
