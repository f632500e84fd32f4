evertill_tests(CLASSES CatalogueEditsTest CatalogueTest CheckoutTest CustomerTest EndOfDayTest ImportFormatsTest
    ImportTest PowerCutTest RefundTest ScanningTest SetupTest ShiftTest StaffTest WorkbookTest
    LIBRARIES PkgConfig::Zip)
