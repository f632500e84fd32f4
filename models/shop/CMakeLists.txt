evertill_library(evertill_shop
    SOURCES AfterRebuild.cpp Audit.cpp AuditTrail.cpp Catalogue.cpp CatalogueEditor.cpp Checkout.cpp Conflicts.cpp ConflictWords.cpp
        CredentialCache.cpp Customers.cpp DayNames.cpp DemoShop.cpp DeviceSettings.cpp EndOfDay.cpp Flags.cpp Joining.cpp ApiKeys.cpp
        Lists.cpp Movements.cpp OpenBasket.cpp OwnFields.cpp People.cpp Pins.cpp PriceChange.cpp Printer.cpp
        ProductEdits.cpp Receipt.cpp Refund.cpp ShiftReports.cpp SalesBook.cpp SalesReport.cpp SaleWriter.cpp Scanning.cpp
        Settling.cpp Shifts.cpp ShopProfile.cpp ShopSettings.cpp ShopSetup.cpp SignIn.cpp Staff.cpp Stock.cpp
        StockJob.cpp StockRecords.cpp StockValue.cpp Takings.cpp TillBackups.cpp Tills.cpp TypedText.cpp WrongTries.cpp
    PUBLIC evertill_retail evertill_schema evertill_client
    PRIVATE PkgConfig::Icu)
