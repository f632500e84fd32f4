#include "models/shop/books/Journal.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/WideSums.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

Account accountOf(const QString &role, const QString &detail)
{
    if (role == u"turnover" || role == u"tax" || role == u"deposit")
        return {role, detail.isEmpty() ? QString() : Percent{detail.toLongLong()}.toString()};
    if (role == u"named")
        return {"tender", oneLine(detail)};
    return {role == u"terminal" ? "card" : role == u"stored_value" ? "gift_card" : role};
}

QList<JournalEntry> entriesOf(Transaction &transaction, const QList<QStringList> &rows, const ShopProfile &shop)
{
    const QList<ListLine> stores = listStores(transaction);
    std::map<std::pair<QString, QString>, JournalEntry> byDayAndStore;
    for (const QStringList &row : rows) {
        const auto found = std::ranges::find(stores, row.value(0), &ListLine::key);
        const ListLine store = found == stores.end() ? ListLine{{}, row.value(0), {}, row.value(0).left(8)} : *found;
        JournalEntry &entry = byDayAndStore[{row.value(1), store.figure}];
        std::tie(entry.day, entry.storeCode, entry.store) =
            std::tuple(QDate::fromString(row.value(1), Qt::ISODate), store.figure, oneLine(store.title));
        entry.postings[accountOf(row.value(2), row.value(3))] +=
            shop.rules.currency.fromScaled(narrowed(parseWide(row.value(4))));
    }
    QList<JournalEntry> entries;
    for (auto &each : byDayAndStore) {
        JournalEntry &entry = each.second;
        std::erase_if(entry.postings, [](const auto &posting) { return posting.second == Money(); });
        Money gap;
        for (const auto &posting : entry.postings)
            gap += posting.second;
        if (gap != Money())
            refuse(ErrorCode::Invalid,
                   QObject::tr("The sales of %1 on %2 do not balance, by %3. Let its tills sync, and try again.")
                       .arg(entry.store, dayInFigures(entry.day, shop.rules.locale), shop.format().amount(gap)));
        if (!entry.postings.empty())
            entries << entry;
    }
    return entries;
}

QString unlessNothing(Money amount, const Currency &currency)
{
    return amount == Money() ? QString() : currency.toString(amount);
}

Figures trialBalanceOf(const Journal &journal)
{
    using Kind = FigureColumn::Kind;
    const Currency &currency = journal.shop.rules.currency;
    std::map<Account, std::pair<Money, Money>> sides;
    for (const JournalEntry &entry : journal.entries) {
        for (const auto &[account, amount] : entry.postings)
            (amount > Money() ? sides[account].first : sides[account].second) += std::max(amount, -amount);
    }
    Figures figures{.title = QObject::tr("Journal"),
                    .columns = {{"key", {}},
                                {"account", QObject::tr("Account", "in the books")},
                                {"number", QObject::tr("Number")},
                                {"debit", QObject::tr("Debit"), Kind::Amount},
                                {"credit", QObject::tr("Credit"), Kind::Amount},
                                {"balance", QObject::tr("Balance"), Kind::Amount}},
                    .chartedColumn = -1};
    Money debits;
    Money credits;
    for (const auto &[account, sums] : sides) {
        figures.rows << QStringList{account.key(),
                                    account.inWords(journal.shop.format()),
                                    journal.settings.numberOf(account),
                                    unlessNothing(sums.first, currency),
                                    unlessNothing(sums.second, currency),
                                    currency.toString(sums.first - sums.second)};
        debits += sums.first;
        credits += sums.second;
    }
    figures.totals = {{},
                      QObject::tr("Total"),
                      {},
                      currency.toString(debits),
                      currency.toString(credits),
                      currency.toString(debits - credits)};
    return figures;
}

} // namespace

QString JournalEntry::reference() const
{
    return (storeCode.isEmpty() ? "API" : storeCode) + day.toString("-yyyyMMdd");
}

Result<Journal> makeJournal(Replica &replica, Transport &transport, const Staff &staff, const ReportScope &scope)
{
    return attempt([&] {
        ReportSource source(replica, transport, staff, scope);
        const QList<QStringList> rows = source.rows("journal");
        Journal journal = must(replica.read([&](Transaction &transaction) {
            return Journal{entriesOf(transaction, rows, source.shop()), source.shop(), BookSettings::read(transaction)};
        }));
        journal.trialBalance = source.labelled(trialBalanceOf(journal));
        return journal;
    });
}

Figures postingsOf(const Journal &journal)
{
    using Kind = FigureColumn::Kind;
    const Currency &currency = journal.shop.rules.currency;
    Figures figures{.gaps = journal.trialBalance.gaps};
    for (const QString name : {"day", "store", "entry", "account_number", "account", "debit", "credit", "currency"})
        figures.columns << FigureColumn{name, name, name == u"debit" || name == u"credit" ? Kind::Amount : Kind::Text,
                                        name == u"day"};
    for (const JournalEntry &entry : journal.entries) {
        for (const auto &[account, amount] : entry.postings)
            figures.rows << QStringList{entry.day.toString(Qt::ISODate),
                                        entry.storeCode,
                                        entry.reference(),
                                        journal.settings.numberOf(account),
                                        account.inWords(journal.shop.format()),
                                        unlessNothing(std::max(amount, Money()), currency),
                                        unlessNothing(std::max(-amount, Money()), currency),
                                        currency.code};
    }
    return figures;
}

} // namespace evertill
