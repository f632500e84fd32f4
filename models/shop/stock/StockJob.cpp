#include "models/shop/stock/StockJob.h"

#include "models/shop/common/MovementTime.h"
#include "models/shop/stock/Movements.h"

namespace evertill {

StockJob::StockJob(Transaction &transaction, StockWork work)
    : m_transaction(transaction), m_work(work),
      m_id(std::array{"delivery", "count", "adjustment", "dispatch", "arrival", "supplier_return", "order"}.at(
          size_t(work)))
{}

QJsonObject StockJob::details() const
{
    return m_transaction.rows.find(u"stock_jobs", m_id).value_or(Row()).value(u"details").toObject();
}

void StockJob::setDetail(const QString &name, const QString &value)
{
    QJsonObject all = details();
    all.insert(name, value);
    m_transaction.rows.put(u"stock_jobs", {{"id", m_id}, {"details", all}});
}

qsizetype StockJob::size() const
{
    return m_transaction.sql.value("SELECT count(*) FROM stock_job_lines WHERE job = ? COLLATE NOCASE", {m_id})
        .toLongLong();
}

QList<StockLine> StockJob::lines(qsizetype count) const
{
    QList<StockLine> found;
    for (const Row &row : m_transaction.rows.select(
             u"stock_job_lines", "WHERE job = ? COLLATE NOCASE ORDER BY position DESC LIMIT ?", {m_id, count}))
        found << lineOf(row);
    return found;
}

std::optional<StockLine> StockJob::line(const QString &productId) const
{
    const Row row = stored(productId);
    return row.isEmpty() ? std::nullopt : std::optional(lineOf(row));
}

StockLine StockJob::lineOf(const Row &row) const
{
    const QString id = row.value(u"product_id").toString();
    std::optional<Product> product = Catalogue(m_transaction).byId(id);
    if (!product)
        product = Product{.id = id,
                          .name = m_transaction.rows.find(u"products", id).value_or(Row()).value(u"name").toString()};
    StockLine line{*product,
                   Quantity::fromStored(row.value(u"qty").toString()),
                   {},
                   Quantity::fromStored(row.value(u"level").toString()),
                   {{"moved_at", row.value(u"noted_at")}}};
    for (const QString column : {"effective_at", "noted_after"})
        setField(line.moment, column, row.value(column));
    if (row.contains(u"cost"))
        line.cost = UnitPrice::fromStored(row.value(u"cost").toString());
    if (row.contains(u"expected"))
        line.expected = Quantity::fromStored(row.value(u"expected").toString());
    line.isPresumed = row.value(u"presumed").toBool();
    return line;
}

Row StockJob::stored(const QString &productId) const
{
    return m_transaction.rows.find(u"stock_job_lines", m_id + u'/' + productId).value_or(Row());
}

void StockJob::add(const Product &product, Quantity more)
{
    // Whoever scans is checking the goods in, so what was only expected must not count as well.
    m_transaction.sql.run("UPDATE stock_job_lines SET qty = 0 WHERE job = ? COLLATE NOCASE AND presumed", {m_id});
    setQuantity(product, {Quantity::fromStored(stored(product.id).value(u"qty").toString()).units + more.units});
}

void StockJob::setQuantity(const Product &product, Quantity quantity)
{
    if (quantity.units < 0 || quantity > largestQuantity)
        refuse(ErrorCode::Invalid, QObject::tr("A quantity must be from 0 to %1.").arg(largestQuantity.toString()));
    const Row held = stored(product.id);
    if (held.isEmpty() && size() >= StockPaper::mostLines)
        refuse(ErrorCode::Invalid, QObject::tr("This list is full, at %L1 products. Finish it, and start another.")
                                       .arg(StockPaper::mostLines));
    const Row moment = countMoment(m_transaction);
    const qint64 last =
        m_transaction.sql.value("SELECT max(position) FROM stock_job_lines WHERE job = ? COLLATE NOCASE", {m_id})
            .toLongLong();
    Row row{{"id", m_id + u'/' + product.id},
            {"job", m_id},
            {"product_id", product.id},
            {"position", last + 1},
            {"qty", quantity.toString()},
            {"level", product.stock.toString()},
            {"noted_at", moment.value(u"moved_at")}};
    for (const QString column : {"effective_at", "noted_after"})
        setField(row, column, moment.value(column));
    for (const QString column : {"cost", "expected"})
        setField(row, column, held.value(column));
    m_transaction.rows.put(u"stock_job_lines", row);
}

void StockJob::setCost(const QString &productId, std::optional<UnitPrice> cost)
{
    Row row = stored(productId);
    setField(row, "cost", cost ? cost->toString() : QJsonValue());
    m_transaction.rows.put(u"stock_job_lines", row);
}

void StockJob::remove(const QString &productId)
{
    m_transaction.sql.run("DELETE FROM stock_job_lines WHERE id = ?", {m_id + u'/' + productId});
}

void StockJob::begin(const StockPaper &paper)
{
    discard();
    m_transaction.rows.put(u"stock_jobs", {{"id", m_id}, {"details", paper.details}});
    for (const StockLine &line : QList<StockLine>(paper.lines.rbegin(), paper.lines.rend())) {
        setQuantity(line.product, line.quantity);
        Row row = stored(line.product.id);
        setField(row, "cost", line.cost ? line.cost->toString() : QJsonValue());
        setField(row, "expected", line.expected ? line.expected->toString() : QJsonValue());
        setField(row, "presumed", line.expected ? true : QJsonValue());
        m_transaction.rows.put(u"stock_job_lines", row);
    }
}

qsizetype StockJob::unscanned() const
{
    return m_transaction.sql
        .value("SELECT count(*) FROM stock_job_lines WHERE job = ? COLLATE NOCASE AND presumed AND qty <> expected",
               {m_id})
        .toLongLong();
}

void StockJob::takeRestAsExpected()
{
    m_transaction.sql.run(
        "UPDATE stock_job_lines SET qty = expected, presumed = NULL WHERE job = ? COLLATE NOCASE AND presumed", {m_id});
}

StockPaper StockJob::paper() const
{
    StockPaper made{m_work, details(), lines(StockPaper::mostLines)};
    std::reverse(made.lines.begin(), made.lines.end());
    return made;
}

void StockJob::finish(const Staff &staff)
{
    recordStock(m_transaction, staff, paper());
    discard();
}

void StockJob::discard()
{
    m_transaction.sql.run("DELETE FROM stock_job_lines WHERE job = ?", {m_id});
    m_transaction.sql.run("DELETE FROM stock_jobs WHERE id = ?", {m_id});
}

} // namespace evertill
