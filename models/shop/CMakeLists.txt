evertill_library(evertill_shop
    SOURCES AfterRebuild.cpp ApiKeys.cpp Audit.cpp AuditTrail.cpp Catalogue.cpp CatalogueEditor.cpp CatalogueNames.cpp
        Checkout.cpp Conflicts.cpp ConflictWords.cpp CredentialCache.cpp Customers.cpp DayNames.cpp DemoShop.cpp
        DeviceSettings.cpp EndOfDay.cpp Flags.cpp Joining.cpp Lists.cpp Movements.cpp OpenBasket.cpp OwnFields.cpp
        People.cpp Pins.cpp PriceChange.cpp Printer.cpp ProductEdits.cpp Receipt.cpp RecordIndex.cpp Refund.cpp
        SalesBook.cpp SalesReport.cpp SaleWriter.cpp Scanning.cpp Settling.cpp ShiftReports.cpp Shifts.cpp
        ShopProfile.cpp ShopSettings.cpp ShopSetup.cpp SignIn.cpp Staff.cpp Stock.cpp StockJob.cpp StockRecords.cpp
        StockValue.cpp Takings.cpp TillBackups.cpp Tills.cpp TypedText.cpp WideSums.cpp WrongTries.cpp
    PUBLIC evertill_retail evertill_schema evertill_client
    PRIVATE PkgConfig::Icu)
