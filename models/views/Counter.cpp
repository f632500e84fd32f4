#include "models/views/Counter.h"

#include "models/shop/OpenBasket.h"

namespace evertill {

Counter::Counter(Replica &replica, const ShopProfile &shop, Staff staff, SyncController &sync)
    : m_staff(std::move(staff)), m_sync(sync), m_products(replica, shop.format()), m_categories(replica),
      m_sale(replica, shop, m_staff, must(replica.read([&](Transaction &transaction) {
                 return loadOpenBasket(transaction, shop.rules.currency);
             }))),
      m_sales(replica, shop), m_refund(replica, shop, m_staff), m_importer(replica, m_staff), m_scales(replica, m_staff)
{
    connect(&m_products, &ProductListModel::failed, &m_sale, &SaleController::showProblem);
    connect(&m_categories, &CategoryListModel::failed, &m_sale, &SaleController::showProblem);
    connect(&m_sales, &SalesListModel::failed, &m_sale, &SaleController::showProblem);

    connect(&m_sync, &SyncController::tablesChanged, this, &Counter::refresh);
    connect(&m_scales, &ScaleSettings::saved, &m_sync, &SyncController::noteLocalChange);
    const auto afterSale = [this] {
        m_sync.noteLocalChange();
        refresh({"sales", "stock_level"});
    };
    connect(&m_sale, &SaleController::sold, this, afterSale);
    connect(&m_refund, &RefundModel::refunded, this, afterSale);
    connect(&m_refund, &RefundModel::refunded, this, &Counter::refunded);
    connect(&m_sale, &SaleController::scanned, &m_refund, &RefundModel::close);
    connect(&m_importer, &ImportController::finished, this, [this] {
        m_sync.noteLocalChange();
        refresh({"products", "categories"});
    });
    refresh({"products", "categories", "sales"});
}

void Counter::refresh(const QSet<QString> &tables)
{
    if (tables.intersects({"products", "barcodes", "stock_level"}))
        m_products.refresh();
    if (tables.contains("categories"))
        m_categories.refresh();
    if (tables.contains("sales"))
        m_sales.refresh();
}

} // namespace evertill
