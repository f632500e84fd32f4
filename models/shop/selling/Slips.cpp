#include "models/shop/selling/Slips.h"

#include "models/retail/balances/CardCode.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"
#include "sync/replica/database/Replica.h"

#include <QObject>

namespace evertill {

namespace {

/// "2 × Flat white"
QString countedName(const SaleLine &line, const MoneyFormat &format)
{
    return QString(format.quantity(line.quantity) + u' ' + line.unit).trimmed() + " × " + line.name;
}

} // namespace

QList<ReceiptRow> layOutGiftReceipt(const Sale &sale, const ShopProfile &today)
{
    using enum ReceiptRow::Style;
    if (sale.isRefund())
        refuse(ErrorCode::Invalid, QObject::tr("%1 is itself a refund.").arg(sale.receipt));
    const ShopProfile shop = sale.letterhead ? today.asIn(*sale.letterhead) : today;
    QList<ReceiptRow> rows = letterhead(shop);
    rows << ReceiptRow{Note, shop.dateAndTime(sale.soldAt)} << ReceiptRow{Note, sale.receipt}
         << ReceiptRow{Title, QObject::tr("Gift receipt")} << ReceiptRow{Rule};
    for (const SaleLine &line : sale.lines) {
        if (line.kind == LineKind::Goods)
            rows << ReceiptRow{Entry, countedName(line, shop.format())};
    }
    rows << ReceiptRow{Rule};
    if (!shop.receiptFooter.isEmpty())
        rows << ReceiptRow{Note, shop.receiptFooter};
    return rows << ReceiptRow{Barcode, sale.receipt};
}

QList<ReceiptRow> layOutTicket(Transaction &transaction, const Sale &sale, const ShopProfile &shop)
{
    using enum ReceiptRow::Style;
    QList<ReceiptRow> rows;
    for (const SaleLine &line : sale.lines) {
        if (sale.isRefund() || !rulesOf(line.kind).isTurnover
            || !transaction.sql
                    .value("SELECT 1 FROM categories WHERE ticket AND deleted_at IS NULL"
                           " AND id = coalesce((SELECT category_id FROM products WHERE id = ?), ?)",
                           {line.productId, line.categoryId})
                    .isValid())
            continue;
        rows << (line.parentPosition > 0 ? ReceiptRow{Entry, "+ " + line.name}
                                         : ReceiptRow{Total, countedName(line, shop.format())});
        if (!line.note.isEmpty())
            rows << ReceiptRow{Heading, line.note};
    }
    if (rows.isEmpty())
        return rows;
    if (!sale.note.isEmpty())
        rows << ReceiptRow{Rule} << ReceiptRow{Heading, sale.note};
    // The end of the receipt's number is short enough to call out.
    return QList<ReceiptRow>{
               {Title, dotted({QString::number(sale.receipt.section(u'-', -1).toLongLong()), sale.customer})},
               {Note, dotted({sale.receipt, shop.timeOfDay(sale.soldAt)})},
               {Rule}}
           + rows;
}

QList<ReceiptRow> layOutGiftCard(const QString &code, const Standing &standing, const ShopProfile &shop)
{
    using enum ReceiptRow::Style;
    QList<ReceiptRow> rows = letterhead(shop);
    rows << ReceiptRow{Rule} << ReceiptRow{Title, QObject::tr("Gift card")}
         << ReceiptRow{Title, shop.format().amount(shop.rules.currency.fromScaled(standing.balance.units))};
    if (standing.expiresOn.isValid())
        rows << ReceiptRow{
            Note, QObject::tr("It is good until %1.").arg(dayInFigures(standing.expiresOn, shop.rules.locale))};
    return rows << ReceiptRow{Note, QObject::tr("Keep it safe: whoever has the code can spend it.")} << ReceiptRow{Rule}
                << ReceiptRow{Note, cardCodeInGroups(code)} << ReceiptRow{Barcode, code};
}

} // namespace evertill
