evertill_tests(LIBRARIES PkgConfig::Zip)

file(GLOB sheets CONFIGURE_DEPENDS reading/sheets/*)
qt_add_resources(shop-tests sheets PREFIX / BASE reading FILES ${sheets})
