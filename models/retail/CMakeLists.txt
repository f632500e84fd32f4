evertill_library(evertill_retail
    SOURCES Barcode.cpp Basket.cpp Gs1.cpp Money.cpp MoneyFormat.cpp Pricing.cpp ScaleLabels.cpp Scan.cpp Tender.cpp
    PUBLIC evertill_protocol
    PRIVATE Boost::headers)
