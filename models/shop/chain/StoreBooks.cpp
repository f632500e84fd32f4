#include "models/shop/chain/StoreBooks.h"

#include "models/schema/chain/ExcerptAction.h"
#include "models/shop/review/Flags.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/shop/shifts/ShiftReports.h"
#include "sync/client/ServerLink.h"
#include "sync/replica/inbox/Excerpt.h"

namespace evertill {

QList<ListedShift> listShifts(ReportSource &source)
{
    const Currency &currency = source.shop().rules.currency;
    QList<ListedShift> shifts;
    for (const QStringList &row : source.rows("shifts"))
        shifts << ListedShift{row.value(0),
                              row.value(1),
                              row.value(2),
                              row.value(3).toLongLong(),
                              parseInstant(row.value(4)),
                              row.value(5),
                              !row.value(6).isEmpty(),
                              currency.fromScaled(row.value(7).toLongLong()),
                              currency.fromScaled(row.value(8).toLongLong())};
    return shifts;
}

QList<std::pair<ListedSale, QString>> listReceipts(ReportSource &source)
{
    QList<std::pair<ListedSale, QString>> sales;
    for (const QStringList &row : source.rows("receipts"))
        sales.append({listedSaleOf(row, source.shop().rules.currency), row.value(row.size() - 1)});
    return sales;
}

void StoreBooks::borrow(QJsonObject question, const std::function<void(Transaction &, const ShopProfile &)> &read) const
{
    // With some twenty rows for each, more would take too much memory.
    constexpr qsizetype mostPages = 100;
    question.insert(u"staff_token", m_reader.token);
    question.insert(u"store_id", m_storeId);
    const ServerLink link = must(ServerLink::of(m_replica, m_transport));
    QList<QJsonObject> pages;
    do {
        if (pages.size() == mostPages)
            refuse(ErrorCode::TooLarge, QObject::tr("That covers too many sales. Choose fewer days."));
        const QJsonObject reply = must(link.post(excerptPath, toJsonText(question)));
        pages << reply.value(u"rows").toObject();
        setField(question, "after", reply.value(u"next"));
    } while (question.contains(u"after"));
    must(m_replica.read([&](Transaction &transaction) {
        const Excerpt excerpt(transaction);
        for (const QJsonObject &page : std::as_const(pages))
            excerpt.add(page);
        read(transaction, ShopProfile::ofStore(transaction, m_storeId));
    }));
}

QList<ReceiptRow> StoreBooks::receipt(const QString &saleId) const
{
    QList<ReceiptRow> rows;
    borrow({{"part", "sale"}, {"id", saleId}}, [&](Transaction &transaction, const ShopProfile &shop) {
        const std::optional<Sale> sale = SalesBook(transaction, shop.rules.currency).find(saleId);
        if (!sale)
            refuse(ErrorCode::NotFound, QObject::tr("The server does not have that sale."));
        rows = layOutReceipt(*sale, shop, Printing::Copy);
    });
    return rows;
}

QList<ReceiptRow> StoreBooks::shiftReport(const QString &shiftId) const
{
    QList<ReceiptRow> rows;
    borrow({{"part", "shift"}, {"id", shiftId}}, [&](Transaction &transaction, const ShopProfile &shop) {
        rows = ShiftReport(transaction, m_reader, shiftId).layOut(shop);
    });
    return rows;
}

QList<AuditItem> StoreBooks::audit(QDate from, QDate to) const
{
    const QString first = (from.isValid() ? from : QDate(2000, 1, 1)).toString(Qt::ISODate);
    QList<AuditItem> items;
    borrow({{"part", "audit"}, {"from", first}, {"to", to.toString(Qt::ISODate)}},
           [&](Transaction &transaction, const ShopProfile &) {
               items = readAuditTrail(transaction, m_reader, {.since = first, .includesReviewed = true},
                                      std::numeric_limits<int>::max());
           });
    return items;
}

QList<Flag> StoreBooks::notices() const
{
    QList<Flag> flags;
    borrow({{"part", "notices"}}, [&](Transaction &transaction, const ShopProfile &shop) {
        for (const QString &id : openFlagIds(transaction))
            flags << findFlag(transaction, shop, id).value();
    });
    return flags;
}

} // namespace evertill
