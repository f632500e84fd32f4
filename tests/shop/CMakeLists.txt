evertill_tests(CLASSES CatalogueTest CheckoutTest CustomerTest EndOfDayTest ImportTest RefundTest ScanningTest SetupTest
    ShiftTest StaffTest)
