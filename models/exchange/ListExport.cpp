#include "models/exchange/ListExport.h"

#include "models/exchange/SheetWriter.h"
#include "models/schema/ProductFields.h"
#include "models/schema/ReportQueries.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/PriceRows.h"
#include "models/shop/common/Stores.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/stock/Movements.h"
#include "models/shop/stock/StockRecords.h"
#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

using RowSink = std::function<void(const QStringList &)>;

struct ExportedList
{
    /// Each is a heading, and after a colon what it holds if that is not text: an Amount, a Price, a Quantity, a Rate,
    /// a whole Number, or an Instant.
    QString columns;
    /// For the till. Empty for those that writeRows() has code for.
    QString query;
};

/// The first of `plain` has the place that it was released in, and the others follow all the rest.
QStringList withPlainFields(QStringList cells, const QStringList &plain)
{
    constexpr qsizetype releasedPlace = 10;
    cells.insert(releasedPlace, plain.first());
    return cells << plain.mid(1);
}

const QMap<QString, ExportedList> &exportedLists()
{
    const auto nameIn = [](const QString &table, const QString &id) {
        return "(SELECT name FROM " + table + " WHERE id = " + id + ')';
    };
    static const QString productColumns = []() -> QString {
        QStringList plain;
        for (const PlainField &field : plainProductFields())
            plain << field.column.name + (field.isNumber() ? ":Q" : "");
        return withPlainFields(
                   QString(
                       "sku name price:P barcode tax tax_names category cost:P stock:Q tracks_stock unit supplier variant_of variant favourite:N description")
                       .split(u' '),
                   plain << "modifier_sets")
            .join(u' ');
    }();
    static const QString expected = "(expected - coalesce(changed_cash, 0) + " + changedCashSql("s.id") + ')';
    static const QMap<QString, ExportedList> lists{
        {"products", {productColumns}},
        {"favourites", {productColumns}},
        {"low-stock", {productColumns}},
        {"customers",
         {"name email phone note company address postcode city country tax_number group member_card credit_limit:A",
          "SELECT name, email, phone, note, company, address, postcode, city, country, tax_number, customer_group, member_card, credit_limit"
          " FROM customers WHERE deleted_at IS NULL AND id NOT IN (SELECT customer_id FROM customer_pairs WHERE are_same) ORDER BY name COLLATE ALPHABET"}},
        {"categories", {"name", "SELECT name FROM categories WHERE deleted_at IS NULL ORDER BY position, id"}},
        {"taxes", {"name rate:R", "SELECT name, rate FROM taxes WHERE deleted_at IS NULL ORDER BY rate, name"}},
        {"suppliers",
         {"name email phone note",
          "SELECT name, email, phone, note FROM suppliers WHERE deleted_at IS NULL ORDER BY name COLLATE ALPHABET"}},
        {"stores",
         {"code name address phone timezone", "SELECT code, name, address, phone, timezone FROM stores ORDER BY code"}},
        {"key-pages",
         {"page sku product colour:N",
          "SELECT g.name, sku, p.name, colour FROM key_pages g JOIN quick_keys k ON k.page_id = g.id JOIN products p ON p.id = product_id"
          " WHERE coalesce(g.deleted_at, k.deleted_at, p.deleted_at) IS NULL ORDER BY g.position, g.id, k.position"}},
        {"packs",
         {"barcode sku product qty:Q price:P",
          "SELECT code, sku, name, qty, k.price FROM packs k JOIN products p ON p.id = product_id"
          " WHERE coalesce(k.deleted_at, p.deleted_at) IS NULL ORDER BY code"}},
        {"modifier-sets", {"name required most choices"}},
        {"levies", {"name price tax"}},
        {"payouts", {"name price"}},
        {"discounts", {"name off"}},
        {"reasons", {"name for_refunds for_voids"}},
        {"tender-limits", {"name categories"}},
        {"people",
         {"name email role revoked_at:I",
          "SELECT name, email, role, deleted_at FROM staff ORDER BY name COLLATE ALPHABET"}},
        {"movements",
         {"time:I sku product reason change:Q counted:Q staff receipt note",
          "SELECT moved_at, sku, p.name, reason, qty_delta, counted, " + nameIn("staff", "m.staff_id")
              + ", (SELECT receipt FROM sales WHERE id = m.sale_id), m.note"
                " FROM stock_movements m LEFT JOIN products p ON p.id = m.product_id WHERE ? IN ('', m.product_id) ORDER BY moved_at, m.local_id"}},
        {"deliveries", {"paper details state product qty"}},
        {"sales",
         {"receipt business_day time:I cashier customer net:A tax:A total:A rounding:A discount:A paid_by refund_of note",
          "SELECT receipt, business_day, sold_at, " + nameIn("staff", "s.staff_id") + ", "
              + nameIn("customers", "s.customer_id")
              + ", net, tax, total, rounding, discount,"
                " (SELECT group_concat(coalesce(c.method, p.method), ' + ') FROM payments p"
              + tenderChangeJoin(SqlDialect::Till)
              + " WHERE p.sale_id = s.id), (SELECT receipt FROM sales WHERE id = s.refund_of), note FROM sales s ORDER BY sold_at"}},
        {"sale-lines",
         {"receipt business_day time:I sku product qty:Q unit_price:P discount:A net:A tax:A unit_cost:P kind",
          "SELECT receipt, business_day, sold_at, sku, name, qty, unit_price, l.discount + basket_discount, l.net, l.tax, unit_cost, coalesce(kind, 'goods')"
          " FROM sales s CROSS JOIN sale_lines l ON l.sale_id = s.id ORDER BY sold_at, s.id, position"}},
        {"shifts",
         {"till number:N business_day opened:I opened_by float:A closed:I closed_by expected:A counted:A over:A",
          "SELECT till, number, business_day, opened_at, " + nameIn("staff", "s.staff_id")
              + ", opening_float, closed_at, " + nameIn("staff", "c.staff_id") + ", " + expected
              + ", coalesce(k.counted, c.counted), coalesce(k.counted, c.counted) - " + expected
              + " FROM shifts s LEFT JOIN shift_closes c ON c.shift_id = s.id LEFT JOIN count_corrections k ON k.id ="
                " (SELECT id FROM count_corrections WHERE shift_id = s.id ORDER BY corrected_at DESC, id DESC LIMIT 1) ORDER BY opened_at"}},
        {"audit", {"time kinds what amount:A staff approver till receipt reviewer details given_away:A"}},
    };
    return lists;
}

class ListRows
{
public:
    ListRows(Transaction &transaction, const Staff &staff, const ExportRequest &request)
        : m_transaction(transaction), m_staff(staff), m_request(request), m_shop(ShopProfile::read(transaction)),
          m_list(exportedLists().value(request.list))
    {
        for (const ListLine &store : request.list == u"products" ? listStores(transaction) : QList<ListLine>()) {
            if (transaction.sql
                    .value("SELECT 1 FROM prices WHERE for_store_id = ? AND deleted_at IS NULL LIMIT 1", {store.key})
                    .isValid())
                m_pricedStores << store;
        }
    }

    QList<FigureColumn> columns() const
    {
        QList<FigureColumn> all;
        for (const QString &column : m_list.columns.split(u' ')) {
            const QString name = column.section(u':', 0, 0);
            all << FigureColumn{name, name,
                                !column.contains(u':') || column.endsWith(u'I') ? FigureColumn::Kind::Text
                                                                                : FigureColumn::Kind::Number,
                                name == u"business_day"};
        }
        if (isOfOneStore(m_request.list))
            all << FigureColumn{"store", "store"};
        for (const ListLine &store : m_pricedStores)
            all << FigureColumn{"store_price " + store.figure, "store_price " + store.figure,
                                FigureColumn::Kind::Number};
        return all;
    }

    void writeRows(const RowSink &write) const
    {
        const Catalogue catalogue(m_transaction);
        const auto writeProduct = [&](const Product &product) { write(cellsOf(catalogue, product)); };
        const QString &list = m_request.list;
        if (list == u"products" || list == u"favourites")
            catalogue.forEach(list == u"products" ? m_request.filter : Catalogue::Filter{{}, Catalogue::favourites},
                              writeProduct);
        else if (list == u"low-stock")
            std::ranges::for_each(catalogue.lowOnStock(-1), writeProduct);
        else if (list == u"deliveries")
            writePapers(write);
        else if (list == u"audit")
            writeAudit(write);
        else if (m_list.query.isEmpty())
            writeListed(ShopList(shopListNames().indexOf(list)), write);
        else
            writeQuery(write);
    }

private:
    QString timeOf(Instant instant) const { return m_shop.localTime(instant).toString("yyyy-MM-dd HH:mm:ss"); }

    QStringList cellsOf(const Catalogue &catalogue, const Product &product) const
    {
        QStringList rates;
        QStringList names;
        for (const QString &id : product.taxIds.value_or(QStringList())) {
            if (const auto tax = m_transaction.rows.find(u"taxes", id); tax && !isDeleted(*tax)) {
                rates << tax->value(u"rate").toString() + u'%';
                names << tax->value(u"name").toString();
            }
        }
        const auto price = [&](std::optional<UnitPrice> amount) {
            return amount ? amount->toString(m_shop.rules.currency.digits) : QString();
        };
        QStringList plain;
        for (const PlainField &field : plainProductFields())
            plain << PlainField::textOf(product.value(field.column.name));
        QStringList sets;
        for (const QString &id : product.modifierSetIds)
            sets << liveRecordName(m_transaction, u"modifier_sets", id);
        sets.removeAll(QString());
        plain << sets.join(u'|');
        for (const ListLine &store : m_pricedStores)
            plain << price(regularPriceAmong(priceRowsOf(m_transaction, product.id), store.key, catalogue.today()));
        return withPlainFields(
            {product.sku, product.name, price(product.ownPrice), catalogue.barcodes(product.id).join(u'|'),
             product.taxIds && rates.isEmpty() ? "none" : rates.join(u'+'), names.join(" + "),
             liveRecordName(m_transaction, u"categories", product.categoryId), price(product.cost),
             product.tracksStock ? product.stock.toString() : QString(), product.tracksStock ? "yes" : "no",
             product.unit, liveRecordName(m_transaction, u"suppliers", product.supplierId), product.family,
             product.variant, product.favourite > 0 ? QString::number(product.favourite) : QString(),
             product.description},
            plain);
    }

    void writeListed(ShopList list, const RowSink &write) const
    {
        for (const ListLine &line : linesOfList(m_transaction, list)) {
            QStringList cells;
            for (ListField &field : fieldsOfListed(m_transaction, list, line.key))
                cells << field.value.replace(u'\n', u'|');
            write(cells);
        }
    }

    void writePapers(const RowSink &write) const
    {
        for (const ListLine &paper : listStockRecords(m_transaction, -1)) {
            const StockRecord record = findStockRecord(m_transaction, paper.key).value();
            for (const ListLine &line : record.lines)
                write({paper.title, paper.detail, paper.figure, line.title, dotted({line.figure, line.detail})});
        }
    }

    void writeAudit(const RowSink &write) const
    {
        for (const AuditItem &item :
             readAuditTrail(m_transaction, m_staff, {.includesReviewed = true}, std::numeric_limits<int>::max()))
            write({timeOf(item.at), item.kinds.join(" + "), item.headline,
                   item.amount ? m_shop.rules.currency.toString(*item.amount) : QString(), item.staff, item.approver,
                   item.till, item.receipt, item.reviewer, item.details,
                   item.givenAway ? m_shop.rules.currency.toString(*item.givenAway) : QString()});
    }

    void writeQuery(const RowSink &write) const
    {
        const QStringList kinds = m_list.columns.split(u' ');
        const Currency &currency = m_shop.rules.currency;
        m_transaction.sql.each(
            m_list.query, m_request.list == u"movements" ? QVariantList{m_request.productId} : QVariantList(),
            [&](const QSqlQuery &row) {
                QStringList cells;
                for (int column = 0; column < kinds.size(); ++column) {
                    const QVariant value = row.value(column);
                    const QString kind = value.isValid() ? kinds.at(column).section(u':', 1) : QString();
                    const qint64 units = value.toLongLong();
                    cells << (kind == u"A"   ? currency.toString(currency.fromScaled(units))
                              : kind == u"P" ? UnitPrice{units}.toString(currency.digits)
                              : kind == u"Q" ? Quantity{units}.toString()
                              : kind == u"R" ? Percent{units}.toString()
                              : kind == u"I" ? timeOf(parseInstant(value.toString()))
                                             : value.toString());
                }
                write(cells);
            });
    }

    Transaction &m_transaction;
    const Staff &m_staff;
    const ExportRequest &m_request;
    ShopProfile m_shop;
    QList<ListLine> m_pricedStores;
    ExportedList m_list;
};

} // namespace

QStringList exportableLists()
{
    return exportedLists().keys();
}

bool isOfOneStore(const QString &list)
{
    return QStringList{"movements", "deliveries", "sales", "sale-lines", "shifts", "audit"}.contains(list);
}

Result<qint64> exportList(Replica &replica, const Staff &staff, const ExportRequest &request,
                          const std::function<bool(qint64)> &proceed)
{
    return replica.read([&](Transaction &transaction) {
        staff.mustBeAbleToReadBooks(transaction, QObject::tr("export a list"));
        if (!exportedLists().contains(request.list))
            refuse(ErrorCode::Invalid, QObject::tr("There is no list \"%1\". Use one of %2.")
                                           .arg(request.list.left(40), exportableLists().join(", ")));
        const ListRows rows(transaction, staff, request);
        qint64 done = 0;
        const ShopProfile shop = ShopProfile::read(transaction);
        const QStringList store = isOfOneStore(request.list) ? QStringList{shop.storeCode} : QStringList();
        const RowSource source = [&](const RowSink &write) {
            rows.writeRows([&](const QStringList &cells) {
                constexpr qint64 rowsPerStep = 1000;
                if (++done % rowsPerStep == 0 && proceed && !proceed(done))
                    refuse(ErrorCode::Cancelled, QObject::tr("It was stopped, and nothing was saved."));
                write(cells + store);
            });
        };
        return must(writeSheet(request.path, rows.columns(), source,
                               request.followsLocale ? std::optional(shop.rules.locale) : std::nullopt));
    });
}

} // namespace evertill
