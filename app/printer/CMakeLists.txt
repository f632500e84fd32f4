evertill_library(evertill_printer
    SOURCES EscPos.cpp LabelSheets.cpp PagedOutput.cpp PrinterDrivers.cpp PrinterPort.cpp ReceiptBarcode.cpp
        RowPainting.cpp
    PUBLIC evertill_shop Qt6::Gui
    PRIVATE Qt6::PrintSupport ${ZINT_LIBRARY})
