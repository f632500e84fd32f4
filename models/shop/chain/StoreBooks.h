#pragma once

#include "models/shop/reports/AuditTrail.h"
#include "models/shop/reports/ReportSource.h"
#include "models/shop/review/Flag.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/SaleSearch.h"

namespace evertill {

struct ListedShift
{
    QString id;
    QString storeId;
    QString till;
    qint64 number = 0;
    Instant openedAt;
    /// Who closed it, or else who opened it.
    QString staff;
    bool isClosed = false;
    Money expected;
    Money counted;

    Money over() const { return counted - expected; }
};

/// Newest first. It works on a till too.
QList<ListedShift> listShifts(ReportSource &source);
/// Only from the server. Each comes with its store's id.
QList<std::pair<ListedSale, QString>> listReceipts(ReportSource &source);

/// Any store's papers, as its own tills show them, from rows that the server lends. For a manager or a bookkeeper of
/// that store, with the token of an online sign-in. Each call throws a Refusal. See Excerpt for which connection may be
/// used.
class StoreBooks
{
public:
    StoreBooks(Replica &replica, Transport &transport, Staff reader, QString storeId)
        : m_replica(replica), m_transport(transport), m_reader(std::move(reader)), m_storeId(std::move(storeId))
    {}

    QList<ReceiptRow> receipt(const QString &saleId) const;
    /// A Z report, or an X report while the shift is open.
    QList<ReceiptRow> shiftReport(const QString &shiftId) const;
    QList<AuditItem> audit(QDate from, QDate to) const;
    /// Those that are open.
    QList<Flag> notices() const;

private:
    /// `read` sees those rows in the place of this store's.
    void borrow(QJsonObject question, const std::function<void(Transaction &, const ShopProfile &)> &read) const;

    Replica &m_replica;
    Transport &m_transport;
    Staff m_reader;
    QString m_storeId;
};

} // namespace evertill
