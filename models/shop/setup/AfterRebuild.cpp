#include "models/shop/setup/AfterRebuild.h"

#include "models/shop/common/DeviceSettings.h"
#include "sync/protocol/Limits.h"

namespace evertill {

namespace {

/// Or the next sale would open a second shift, and the first could never be closed.
void recallOpenShift(Transaction &transaction, const Rebuilt &rebuilt)
{
    const Row latest = transaction.rows
                           .select(u"shifts", "WHERE device_id = ? ORDER BY number DESC LIMIT 1",
                                   {transaction.meta.text(LocalMeta::DeviceId)})
                           .value(0);
    const qint64 number = latest.value(u"number").toInteger();
    if (device::setting(transaction, device::lastShiftNumber).toLongLong() < number) {
        device::setSetting(transaction, device::lastShiftNumber, QString::number(number));
        device::setSetting(transaction, device::openShift, latest.value(u"id").toString());
    } else if (rebuilt.mayLackWork
               && !transaction.rows.find(u"shifts", device::setting(transaction, device::openShift))) {
        device::setSetting(transaction, device::openShift, {});
    }
}

/// A till numbers each day's receipts without gaps.
QStringList missingReceipts(Transaction &transaction, const Rebuilt &rebuilt)
{
    const LocalMeta &meta = transaction.meta;
    const QString till = meta.text(LocalMeta::StoreCode) + meta.text(LocalMeta::DeviceNumber).rightJustified(2, u'0');
    const auto stemOf = [&](QString day) { return till + u'-' + day.remove(u'-') + u'-'; };
    QMap<QString, qint64> lastOfStem;
    const auto note = [&](const QString &day, qint64 number) {
        if (day >= meta.text(LocalMeta::HeldSince))
            lastOfStem[stemOf(day)] = std::max(lastOfStem.value(stemOf(day)), number);
    };
    const auto noteSale = [&](const QString &day, const QString &receipt) {
        if (receipt.startsWith(stemOf(day)))
            note(day, receipt.section(u'-', -1).toLongLong());
    };
    for (const Row &counter : transaction.rows.select(u"receipt_counters", {}))
        note(counter.value(u"id").toString(), counter.value(u"last").toInteger());
    for (const Row &sale : rebuilt.incomplete)
        noteSale(sale.value(u"business_day").toString(), sale.value(u"receipt").toString());
    QSet<QString> held;
    transaction.sql.each("SELECT business_day, receipt FROM sales", {}, [&](const QSqlQuery &row) {
        noteSale(row.value(0).toString(), row.value(1).toString());
        held << row.value(1).toString();
    });

    QStringList missing;
    for (auto last = lastOfStem.cbegin(); last != lastOfStem.cend(); ++last) {
        const auto receipt = [&](qint64 number) {
            return last.key() + QString::number(number).rightJustified(4, u'0');
        };
        for (qint64 number = 1; number <= *last; ++number) {
            const qint64 first = number;
            while (number <= *last && !held.contains(receipt(number)))
                ++number;
            if (number > first)
                missing << (number == first + 1 ? receipt(first)
                                                : QObject::tr("%1 to %2").arg(receipt(first), receipt(number - 1)));
        }
    }
    return missing;
}

} // namespace

QString finishRebuild(Replica &replica, const Rebuilt &rebuilt)
{
    QStringList sentences{rebuilt.describe()};
    // If this fails, the news is still given now.
    std::ignore = replica.write([&](Transaction &transaction) {
        recallOpenShift(transaction, rebuilt);
        if (const QStringList missing = rebuilt.mayLackWork ? missingReceipts(transaction, rebuilt) : QStringList();
            !missing.isEmpty())
            sentences
                << (rebuilt.hasServer ? QObject::tr(
                        "These sales could not be read. Ring again those that the next sync does not bring back: %1.")
                                      : QObject::tr("These sales could not be read, and must be rung again: %1."))
                       .arg(missing.join(", "));
        if (!rebuilt.hasServer && rebuilt.torn.contains("credential_cache"))
            sentences << QObject::tr(
                "Passwords may have been lost. An owner can set a new one on the sign-in screen, with this till's recovery code.");
        transaction.sql.run("INSERT INTO sync_errors VALUES (?, ?)",
                            {formatInstant(transaction.environment.clock.now()), sentences.join(u' ')});
        transaction.rows.put(u"rebuild_news", {{"id", rebuilt.folder.right(200)},
                                               {"news", sentences.join(u' ').left(limits::longTextLength)}});
    });
    return sentences.join(u' ');
}

QString takeRebuildNews(Replica &replica)
{
    QStringList news;
    std::ignore = replica.read([&](Transaction &transaction) {
        for (const Row &row : transaction.rows.select(u"rebuild_news", "ORDER BY local_id"))
            news << row.value(u"news").toString();
    });
    // If this fails, it is only given again.
    if (!news.isEmpty())
        std::ignore = replica.write([](Transaction &transaction) { transaction.sql.run("DELETE FROM rebuild_news"); });
    return news.join(u'\n');
}

} // namespace evertill
