#include "models/shop/balances/BalanceReports.h"

#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"
#include "sync/protocol/OneLine.h"

#include <QSqlQuery>

namespace evertill {

namespace {

using FigureKind = FigureColumn::Kind;

Figures liabilitiesOn(Transaction &transaction, const ShopProfile &shop, QDate day)
{
    struct Line
    {
        QString name;
        qint64 holders = 0;
        qint64 units = 0;
    };
    enum Place { Cards, Expired, Credit, Points, Debts, Overspent };
    QList<Line> lines{{QObject::tr("Gift cards")},       {QObject::tr("Expired gift cards")},
                      {QObject::tr("Store credit")},     {QObject::tr("Points")},
                      {QObject::tr("Owed on accounts")}, {QObject::tr("Overspent gift cards")}};
    for (const PaymentKind kind : {PaymentKind::GiftCard, PaymentKind::Account, PaymentKind::Points}) {
        for (const HolderBalance &holder : balancesOn(transaction, kind, day)) {
            const bool isOwed = holder.amount.units > 0;
            const Place place = kind == PaymentKind::Points                            ? Points
                                : kind == PaymentKind::Account                         ? (isOwed ? Credit : Debts)
                                : !isOwed                                              ? Overspent
                                : holder.expiresOn.isValid() && holder.expiresOn < day ? Expired
                                                                                       : Cards;
            lines[place].holders += holder.amount.units != 0 ? 1 : 0;
            lines[place].units += holder.amount.units;
        }
    }
    Figures figures{.title = QObject::tr("What the shop owes and is owed"),
                    .columns = {{"name", QObject::tr("Balance")},
                                {"holders", QObject::tr("Cards or customers"), FigureKind::Number},
                                {"shop_owes", QObject::tr("The shop owes"), FigureKind::Amount},
                                {"shop_is_owed", QObject::tr("The shop is owed"), FigureKind::Amount}},
                    .chartedColumn = -1};
    const Currency &currency = shop.rules.currency;
    Money owes;
    Money isOwed;
    for (int place = Cards; place <= Overspent; ++place) {
        const Line &line = lines.at(place);
        const Money worth = worthOf(place == Points ? PaymentKind::Points : PaymentKind::Account, {line.units}, shop);
        const bool isAsset = place >= Debts;
        (isAsset ? isOwed : owes) += isAsset ? -worth : worth;
        if (line.holders > 0)
            figures.rows << QStringList{line.name, QString::number(line.holders),
                                        isAsset ? QString() : currency.toString(worth),
                                        isAsset ? currency.toString(-worth) : QString()};
    }
    figures.totals = {QObject::tr("Total"), {}, currency.toString(owes), currency.toString(isOwed)};
    if (lines.at(Points).holders > 0)
        figures.coverage = QObject::tr("%1, at today's %2 each.")
                               .arg(figureInWords(PaymentKind::Points, {lines.at(Points).units}, shop),
                                    shop.format().price(shop.balances.points.value));
    return figures;
}

Figures debtsOn(Transaction &transaction, const ShopProfile &shop, QDate day)
{
    Figures figures{.title = QObject::tr("Who owes what"),
                    .columns = {{"name", QObject::tr("Customer")},
                                {"since", QObject::tr("Since"), FigureKind::Text, true},
                                {"up_to_30_days", QObject::tr("0–30 days"), FigureKind::Amount},
                                {"up_to_60_days", QObject::tr("31–60 days"), FigureKind::Amount},
                                {"older", QObject::tr("Older"), FigureKind::Amount},
                                {"owes", QObject::tr("Owed"), FigureKind::Amount}},
                    .chartedColumn = 5};
    using Sums = std::array<qint64, 4>;
    const auto cells = [&](const Sums &sums) {
        QStringList all;
        for (const qint64 units : sums)
            all << plainFigure(PaymentKind::Account, {units}, shop.rules.currency);
        return all;
    };
    QList<HolderBalance> holders = balancesOn(transaction, PaymentKind::Account, day);
    holders.removeIf([](const HolderBalance &holder) { return holder.amount.units >= 0; });
    std::ranges::stable_sort(holders, {}, &HolderBalance::amount);
    Sums totals{};
    for (const HolderBalance &holder : std::as_const(holders)) {
        const QList<AgedDebt> debts = ageOfDebt(BalanceBook(transaction).historyOf(holder.balance), day);
        Sums own{};
        for (const AgedDebt &debt : debts) {
            const auto age = size_t(std::clamp<qint64>((debt.since.daysTo(day) - 1) / 30, 0, 2));
            for (qint64 *sum : {&own.at(age), &own.back(), &totals.at(age), &totals.back()})
                *sum += debt.amount.units;
        }
        figures.rows << QStringList{oneLine(holderName(transaction, holder.balance)),
                                    debts.value(0).since.toString(Qt::ISODate)}
                            + cells(own);
    }
    figures.totals = QStringList{QObject::tr("Total"), {}} + cells(totals);
    return figures;
}

Figures giftCardsOn(Transaction &transaction, const ShopProfile &shop, QDate day)
{
    Figures figures{.title = QObject::tr("Gift cards"),
                    .columns = {{"name", QObject::tr("Gift card")},
                                {"last_used", QObject::tr("Last used"), FigureKind::Text, true},
                                {"expires_on", QObject::tr("Good until"), FigureKind::Text, true},
                                {"balance", QObject::tr("Balance"), FigureKind::Amount}},
                    .chartedColumn = -1};
    BalanceFigure total;
    for (const HolderBalance &card : balancesOn(transaction, PaymentKind::GiftCard, day)) {
        total.units += card.amount.units;
        if (card.amount.units != 0)
            figures.rows << QStringList{oneLine("…" + card.balance.label), card.lastDay,
                                        card.expiresOn.toString(Qt::ISODate),
                                        plainFigure(card.balance.kind, card.amount, shop.rules.currency)};
    }
    figures.totals = {QObject::tr("Total"), {}, {}, plainFigure(PaymentKind::GiftCard, total, shop.rules.currency)};
    return figures;
}

} // namespace

QList<HolderBalance> balancesOn(Transaction &transaction, PaymentKind kind, QDate day)
{
    const Books books = booksOf(transaction);
    const bool hasPairs =
        kind != PaymentKind::GiftCard && transaction.sql.value("SELECT 1 FROM customer_pairs LIMIT 1").isValid();
    QList<HolderBalance> holders;
    QHash<QString, qsizetype> places;
    // Going by the index of holders would fetch the whole ledger in no order, which is several times slower.
    transaction.sql.each(
        "SELECT holder_id, max(label), sum(amount), max(business_day),"
        " CASE WHEN NOT max(amount > 0 AND expires_on IS NULL) THEN max(expires_on) END FROM balance_entries NOT INDEXED"
        " WHERE kind = ? AND business_day <= ? GROUP BY holder_id ORDER BY max(made_at) DESC, holder_id",
        {paymentKindName(kind), day.isValid() ? day.toString(Qt::ISODate) : "9999"}, [&](const QSqlQuery &row) {
            const QString id = hasPairs ? shownCustomerId(books, row.value(0).toString()) : row.value(0).toString();
            if (!places.contains(id)) {
                places.insert(id, holders.size());
                holders << HolderBalance{{kind, id, row.value(1).toString()},
                                         {},
                                         row.value(3).toString(),
                                         QDate::fromString(row.value(4).toString(), Qt::ISODate)};
            }
            holders[places.value(id)].amount.units += row.value(2).toLongLong();
        });
    return holders;
}

QList<AgedDebt> ageOfDebt(const QList<BalanceEntry> &history, QDate day)
{
    QList<AgedDebt> debts;
    qint64 paid = 0;
    for (const BalanceEntry &entry : history) {
        if (const QDate on = QDate::fromString(entry.businessDay, Qt::ISODate); on <= day && entry.amount.units < 0)
            debts << AgedDebt{on, {-entry.amount.units}};
        else if (on <= day)
            paid += entry.amount.units;
    }
    for (AgedDebt &debt : debts) {
        const qint64 part = std::min(paid, debt.amount.units);
        debt.amount.units -= part;
        paid -= part;
    }
    debts.removeIf([](const AgedDebt &debt) { return debt.amount.units == 0; });
    return debts;
}

QStringList balanceReportKinds()
{
    return {"balances", "debts", "gift-cards"};
}

Figures balanceReport(Transaction &transaction, const QString &kind, QDate day)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    Figures figures = (kind == u"debts"      ? debtsOn
                       : kind == u"balances" ? liabilitiesOn
                                             : giftCardsOn)(transaction, shop, day);
    const QString scope = transaction.meta.hasServer()
                              ? QObject::tr("All stores at the end of %1, as far as their tills have synced.")
                              : QObject::tr("At the end of %1.");
    figures.coverage = (scope.arg(dayInFigures(day, shop.rules.locale)) + u' ' + figures.coverage).trimmed();
    return figures;
}

Figures statementOf(Transaction &transaction, const BalanceRef &balance, QDate from, QDate to)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const bool isAccount = balance.kind == PaymentKind::Account;
    const FigureKind unit = balance.kind == PaymentKind::Points ? FigureKind::Number : FigureKind::Amount;
    const auto cell = [&](qint64 units) {
        return plainFigure(balance.kind, {isAccount ? -units : units}, shop.rules.currency);
    };
    Figures figures{
        .title = isAccount ? QObject::tr("Statement of account") : balanceName(balance),
        .columns = {{"day", QObject::tr("Day"), FigureKind::Text, true},
                    {"what", QObject::tr("What")},
                    {"receipt", QObject::tr("Receipt")},
                    {"amount", QObject::tr("Amount"), unit},
                    {isAccount ? "owes" : "balance", isAccount ? QObject::tr("Owed") : QObject::tr("Balance"), unit}}};
    qint64 before = 0;
    qint64 sum = 0;
    for (const BalanceEntry &entry : BalanceBook(transaction).historyOf(balance)) {
        const QDate day = QDate::fromString(entry.businessDay, Qt::ISODate);
        if (to.isValid() && day > to)
            break;
        sum += entry.amount.units;
        if (day < from)
            before = sum;
        else
            figures.rows << QStringList{entry.businessDay, oneLine(dotted({reasonInWords(entry), entry.note})),
                                        oneLine(entry.receipt), cell(entry.amount.units), cell(sum)};
    }
    if (from.isValid())
        figures.rows.prepend({from.toString(Qt::ISODate), QObject::tr("Brought forward"), {}, {}, cell(before)});
    figures.totals = {{},
                      !isAccount ? QObject::tr("Balance")
                      : sum > 0  ? QObject::tr("In credit")
                                 : QObject::tr("To pay"),
                      {},
                      {},
                      cell(sum)};
    return figures;
}

} // namespace evertill
