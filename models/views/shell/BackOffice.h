#pragma once

#include "models/views/books/InvoiceController.h"
#include "models/views/books/JournalController.h"
#include "models/views/catalogue/CatalogueController.h"
#include "models/views/catalogue/Exporter.h"
#include "models/views/catalogue/ImportController.h"
#include "models/views/catalogue/ListsController.h"
#include "models/views/catalogue/MatrixEditor.h"
#include "models/views/chain/HomeController.h"
#include "models/views/chain/StoresController.h"
#include "models/views/pricing/BulkPrices.h"
#include "models/views/pricing/OffersController.h"
#include "models/views/pricing/ProductPrices.h"
#include "models/views/purchasing/OrderDraft.h"
#include "models/views/purchasing/OrdersController.h"
#include "models/views/reports/ReportController.h"
#include "models/views/staff/ApiKeyController.h"
#include "models/views/stock/StockController.h"
#include "models/views/stock/StockPapers.h"
#include "models/views/stock/StocktakeController.h"

namespace evertill {

/// The parts of the back office.
class BackOffice : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(evertill::CatalogueController *catalogue READ catalogue CONSTANT)
    Q_PROPERTY(evertill::ListsController *lists READ lists CONSTANT)
    Q_PROPERTY(evertill::BulkPrices *bulkPrices READ bulkPrices CONSTANT)
    Q_PROPERTY(evertill::ProductPrices *productPrices READ productPrices CONSTANT)
    Q_PROPERTY(evertill::OffersController *offers READ offers CONSTANT)
    Q_PROPERTY(evertill::StockController *stock READ stock CONSTANT)
    Q_PROPERTY(evertill::ReportController *reports READ reports CONSTANT)
    Q_PROPERTY(evertill::ImportController *importer READ importer CONSTANT)
    Q_PROPERTY(evertill::ApiKeyController *keys READ keys CONSTANT)
    Q_PROPERTY(evertill::Exporter *exporter READ exporter CONSTANT)
    Q_PROPERTY(evertill::MatrixEditor *matrix READ matrix CONSTANT)
    Q_PROPERTY(evertill::StockPapers *papers READ papers CONSTANT)
    Q_PROPERTY(evertill::StocktakeController *stocktake READ stocktake CONSTANT)
    Q_PROPERTY(evertill::OrderDraft *draft READ draft CONSTANT)
    Q_PROPERTY(evertill::OrdersController *orders READ orders CONSTANT)
    Q_PROPERTY(evertill::HomeController *home READ home CONSTANT)
    Q_PROPERTY(evertill::StoresController *stores READ stores CONSTANT)
    Q_PROPERTY(evertill::JournalController *journal READ journal CONSTANT)
    Q_PROPERTY(evertill::InvoiceController *invoices READ invoices CONSTANT)
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    /// While set, scans come out of scanned() and not into the basket.
    Q_PROPERTY(bool takesScans MEMBER m_takesScans NOTIFY takesScansChanged)

public:
    BackOffice(Replica &replica, const ShopProfile &shop, const Staff &staff, Session &session, SyncController &sync,
               Question &question, Printer &printer);

    CatalogueController *catalogue() { return &m_catalogue; }
    ListsController *lists() { return &m_lists; }
    BulkPrices *bulkPrices() { return &m_bulkPrices; }
    ProductPrices *productPrices() { return &m_productPrices; }
    OffersController *offers() { return &m_offers; }
    StockController *stock() { return &m_stock; }
    ReportController *reports() { return &m_reports; }
    ImportController *importer() { return &m_importer; }
    ApiKeyController *keys() { return &m_keys; }
    Exporter *exporter() { return &m_exporter; }
    MatrixEditor *matrix() { return &m_matrix; }
    StockPapers *papers() { return &m_papers; }
    StocktakeController *stocktake() { return &m_stocktake; }
    OrderDraft *draft() { return &m_draft; }
    OrdersController *orders() { return &m_orders; }
    HomeController *home() { return &m_home; }
    StoresController *stores() { return &m_stores; }
    JournalController *journal() { return &m_journal; }
    InvoiceController *invoices() { return &m_invoices; }
    SlowWork *work() { return &m_work; }
    bool isWorking() { return m_work.running() || m_importer.work()->running(); }
    bool takesScans() const { return m_takesScans; }

signals:
    void takesScansChanged();
    void scanned(const QString &code);
    /// `problem` is empty if it went well.
    void workEnded(const QString &problem);

private:
    bool m_takesScans = false;
    SlowWork m_work;
    CatalogueController m_catalogue;
    ListsController m_lists;
    BulkPrices m_bulkPrices;
    ProductPrices m_productPrices;
    OffersController m_offers;
    StockController m_stock;
    ReportController m_reports;
    ImportController m_importer;
    ApiKeyController m_keys;
    Exporter m_exporter;
    MatrixEditor m_matrix;
    StockPapers m_papers;
    StocktakeController m_stocktake;
    OrderDraft m_draft;
    OrdersController m_orders;
    HomeController m_home;
    StoresController m_stores;
    JournalController m_journal;
    InvoiceController m_invoices;
};

} // namespace evertill
