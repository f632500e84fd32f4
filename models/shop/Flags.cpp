#include "models/shop/Flags.h"

#include "models/schema/ShopSchema.h"
#include "sync/replica/EntryWriter.h"

namespace evertill {

namespace {

void wordDoubleRefund(Flag &flag, const QJsonObject &details, const MoneyFormat &format)
{
    flag.headline = QObject::tr("%1 was refunded twice").arg(details.value(u"receipt").toString());
    QStringList sentences;
    for (const auto &item : details.value(u"lines").toArray()) {
        const QJsonObject line = item.toObject();
        const auto quantity = [&](QStringView name) {
            return format.quantity(Quantity::fromStored(line.value(name).toString()));
        };
        sentences << QObject::tr("%1: %2 sold and %3 refunded, on %4.")
                         .arg(line.value(u"name").toString(), quantity(u"sold"), quantity(u"refunded"),
                              line.value(u"refunds").toVariant().toStringList().join(", "));
    }
    sentences << QObject::tr("The tills had not synced, so neither knew of the other's refund. Both stand, since the "
                             "money was paid out. Ask the staff on those receipts, and check the stock.");
    flag.explanation = sentences.join(u'\n');
}

} // namespace

QList<Flag> openFlags(Transaction &transaction, const ShopProfile &shop)
{
    QList<Flag> flags;
    for (const Row &row : transaction.rows.select(flagsTable, "WHERE dismissed IS NULL ORDER BY created_at DESC, id")) {
        Flag flag{row.value(u"id").toString(), row.value(u"kind").toString(),
                  parseInstant(row.value(u"created_at").toString())};
        if (flag.kind == doubleRefundFlag) {
            wordDoubleRefund(flag, row.value(u"details").toObject(), shop.format());
        } else {
            flag.headline = QObject::tr("A notice from the server: %1").arg(flag.kind);
            flag.explanation = QObject::tr("Update this till to read it.");
        }
        flags << flag;
    }
    return flags;
}

Result<> dismissFlag(Replica &replica, const Staff &staff, const QString &flagId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(QObject::tr("dismiss this"));
        EntryWriter::record(transaction, staff.id, "review", [&](EntryWriter &entry) {
            entry.update(flagsTable, flagId, {{"dismissed", true}});
        });
    });
}

} // namespace evertill
