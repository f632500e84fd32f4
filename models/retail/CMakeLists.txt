evertill_library(evertill_retail
    SOURCES Barcode.cpp Basket.cpp Money.cpp MoneyFormat.cpp Pricing.cpp Tender.cpp
    PUBLIC evertill_protocol
    PRIVATE Boost::headers)
