evertill_tests(LIBRARIES PkgConfig::Zip)
