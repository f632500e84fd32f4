#include "models/retail/Denominations.h"

#include <QHash>
#include <QObject>
#include <QStringList>

namespace evertill {

QList<Money> denominationsOf(const Currency &currency, Money smallestCoin)
{
    static const QHash<QString, QString> known{{"AUD", "100 50 20 10 5 2 1 0.50 0.20 0.10 0.05"},
                                               {"BRL", "200 100 50 20 10 5 2 1 0.50 0.25 0.10 0.05"},
                                               {"CAD", "100 50 20 10 5 2 1 0.25 0.10 0.05"},
                                               {"CHF", "1000 200 100 50 20 10 5 2 1 0.50 0.20 0.10 0.05"},
                                               {"CZK", "5000 2000 1000 500 200 100 50 20 10 5 2 1"},
                                               {"DKK", "500 200 100 50 20 10 5 2 1 0.50"},
                                               {"EUR", "500 200 100 50 20 10 5 2 1 0.50 0.20 0.10 0.05 0.02 0.01"},
                                               {"GBP", "100 50 20 10 5 2 1 0.50 0.20 0.10 0.05 0.02 0.01"},
                                               {"HUF", "20000 10000 5000 2000 1000 500 200 100 50 20 10 5"},
                                               {"IDR", "100000 50000 20000 10000 5000 2000 1000 500 200 100"},
                                               {"INR", "500 200 100 50 20 10 5 2 1"},
                                               {"JPY", "10000 5000 2000 1000 500 100 50 10 5 1"},
                                               {"KRW", "50000 10000 5000 1000 500 100 50 10"},
                                               {"MXN", "1000 500 200 100 50 20 10 5 2 1 0.50"},
                                               {"NOK", "1000 500 200 100 50 20 10 5 1"},
                                               {"NZD", "100 50 20 10 5 2 1 0.50 0.20 0.10"},
                                               {"PLN", "500 200 100 50 20 10 5 2 1 0.50 0.20 0.10 0.05 0.02 0.01"},
                                               {"SEK", "1000 500 200 100 50 20 10 5 2 1"},
                                               {"THB", "1000 500 100 50 20 10 5 2 1 0.50 0.25"},
                                               {"USD", "100 50 20 10 5 2 1 0.50 0.25 0.10 0.05 0.01"},
                                               {"VND", "500000 200000 100000 50000 20000 10000 5000 2000 1000 500"},
                                               {"ZAR", "200 100 50 20 10 5 2 1 0.50 0.20 0.10"}};
    QList<Money> values;
    for (const QString &value : known.value(currency.code).split(u' ', Qt::SkipEmptyParts))
        values << currency.fromStored(value);
    constexpr int decades = 6;
    qint64 decade = 1;
    while (decade * 10 <= smallestCoin.minor)
        decade *= 10;
    for (int step = 0; !known.contains(currency.code) && step < decades; ++step, decade *= 10)
        values = QList<Money>{{5 * decade}, {2 * decade}, {decade}} + values;
    values.removeIf([&](Money value) { return value < smallestCoin; });
    return values;
}

Result<qint64> parsePieces(const QString &text)
{
    constexpr qint64 mostPieces = 99'999;
    bool isNumber = false;
    const qint64 count = withAsciiDigits(text).toLongLong(&isNumber);
    if (!text.trimmed().isEmpty() && (!isNumber || count < 0 || count > mostPieces))
        return failure(ErrorCode::Invalid,
                       QObject::tr("\"%1\" is not a number of notes or coins. Type how many there are, such as 12.")
                           .arg(text.left(40)));
    return count;
}

Money valueOf(const CashPieces &pieces)
{
    Money sum;
    for (auto each = pieces.begin(); each != pieces.end(); ++each)
        sum += Money{each.key().minor * *each};
    return sum;
}

} // namespace evertill
