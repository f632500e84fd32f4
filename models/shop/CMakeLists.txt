evertill_library(evertill_shop
    SOURCES Audit.cpp Catalogue.cpp CatalogueEditor.cpp Checkout.cpp Conflicts.cpp ConflictWords.cpp Customers.cpp
            DemoShop.cpp DeviceSettings.cpp EndOfDay.cpp Flags.cpp Joining.cpp OpenBasket.cpp Printer.cpp
            ProductEdits.cpp Receipt.cpp Refund.cpp Reports.cpp SalesBook.cpp SaleWriter.cpp Scanning.cpp Settling.cpp
            Shifts.cpp ShopProfile.cpp ShopSettings.cpp ShopSetup.cpp SignIn.cpp Takings.cpp TypedText.cpp
    PUBLIC evertill_retail evertill_schema evertill_client
    PRIVATE PkgConfig::Icu)
