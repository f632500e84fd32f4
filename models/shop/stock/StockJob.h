#pragma once

#include "models/shop/stock/Stock.h"

namespace evertill {

/// Stock work in hand. Each step is saved on this till, so that an hour's counting outlasts a lock or a power cut.
/// There is one job of each kind. Its calls throw a Refusal.
class StockJob
{
public:
    StockJob(Transaction &transaction, StockWork work);

    QJsonObject details() const;
    void setDetail(const QString &name, const QString &value);

    qsizetype size() const;
    /// The last changed first.
    QList<StockLine> lines(qsizetype count) const;
    std::optional<StockLine> line(const QString &productId) const;

    /// How many expected lines the first scan has set to nothing, and nobody has come to since.
    qsizetype unscanned() const;
    /// With the oldest line first.
    StockPaper paper() const;

    /// The first sets every line that is only presumed to nothing.
    void add(const Product &product, Quantity more);
    void takeRestAsExpected();
    void setQuantity(const Product &product, Quantity quantity);
    void setCost(const QString &productId, std::optional<UnitPrice> cost);
    void remove(const QString &productId);

    /// Replaces whatever it held.
    void begin(const StockPaper &paper);
    void finish(const Staff &staff);
    void discard();

private:
    StockLine lineOf(const Row &row) const;
    Row stored(const QString &productId) const;

    Transaction &m_transaction;
    StockWork m_work;
    QString m_id;
};

} // namespace evertill
