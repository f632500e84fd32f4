#include "models/shop/stock/Movements.h"

namespace evertill {

QString movementInWords(const QString &reason)
{
    const QHash<QString, QString> words{{"sale", QObject::tr("Sold")},
                                        {"refund", QObject::tr("Returned")},
                                        {"import", QObject::tr("Imported")},
                                        {"edit", QObject::tr("Level typed in")},
                                        {"count", QObject::tr("Counted")},
                                        {"delivery", QObject::tr("Delivered")},
                                        {"supplier_return", QObject::tr("Sent back to its supplier")},
                                        {"dispatch", QObject::tr("Sent to another store")},
                                        {"arrival", QObject::tr("Came from another store")},
                                        {"damaged", QObject::tr("Damaged")},
                                        {"expired", QObject::tr("Expired")},
                                        {"lost", QObject::tr("Lost or stolen")},
                                        {"own_use", QObject::tr("Used by the shop")},
                                        {"found", QObject::tr("Found")},
                                        {"api", QObject::tr("Changed by another system")},
                                        // The server's own.
                                        {"merge", QObject::tr("Made one with another product")},
                                        {"late", QObject::tr("Kept true to the last count")},
                                        {"taken_in_twice", QObject::tr("A transfer was taken in twice")}};
    return words.value(reason, reason);
}

QList<ListLine> stockHistory(Transaction &transaction, const QString &productId, qsizetype count)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const MoneyFormat format = shop.format();
    QList<ListLine> lines;
    transaction.sql.each(
        "SELECT m.id, reason, moved_at, qty_delta, counted, m.note, (SELECT name FROM staff WHERE id = m.staff_id),"
        " (SELECT receipt FROM sales WHERE id = m.sale_id) FROM stock_movements m WHERE product_id = ?"
        " ORDER BY moved_at DESC, local_id DESC LIMIT ?",
        {productId, count}, [&](const QSqlQuery &row) {
            const auto text = [&](int column) { return row.value(column).toString(); };
            const Quantity moved{row.value(3).toLongLong()};
            const QString level = row.isNull(4) ? QString() : ": " + format.quantity({row.value(4).toLongLong()});
            lines << ListLine{text(0), movementInWords(text(1)) + level,
                              dotted({shop.dateAndTime(parseInstant(text(2))), text(6), text(7), text(5)}),
                              (moved.units > 0 ? "+" : "") + format.quantity(moved)};
        });
    return lines;
}

} // namespace evertill
