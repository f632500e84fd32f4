evertill_library(evertill_shop
    SOURCES Catalogue.cpp CatalogueEditor.cpp Checkout.cpp DemoShop.cpp DeviceSettings.cpp Joining.cpp OpenBasket.cpp
            Receipt.cpp Refund.cpp SalesBook.cpp SaleWriter.cpp Scanning.cpp
            ShopProfile.cpp ShopSetup.cpp SignIn.cpp
    PUBLIC evertill_retail evertill_schema evertill_client)
