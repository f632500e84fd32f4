#include "models/shop/books/Accounts.h"

#include "models/shop/balances/BalanceBook.h"
#include "models/shop/catalogue/Catalogue.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QRegularExpression>

namespace evertill {

namespace {

struct AccountRole
{
    QString role;
    QString group;
    QString words;
};

QList<AccountRole> accountRoles()
{
    return {{"cash", "assets", QObject::tr("Cash")},
            {"card", "assets", QObject::tr("Cards")},
            {"tender", "assets", {}},
            {"account", "assets", QObject::tr("Customers' accounts")},
            {"gift_card", "liabilities", QObject::tr("Gift cards")},
            {"points", "expenses", QObject::tr("Points spent")},
            {"turnover", "income", QObject::tr("Turnover")},
            {"tax", "liabilities", QObject::tr("Tax")},
            {"deposit", "liabilities", QObject::tr("Deposits")},
            {"payout", "assets", QObject::tr("Payouts")},
            {"tips", "liabilities", QObject::tr("Tips")},
            {"rounding", "income", QObject::tr("Cash rounding")},
            {"over_short", "expenses", QObject::tr("Over and short")},
            {"paid_in", "assets", QObject::tr("Paid in")},
            {"paid_out", "assets", QObject::tr("Paid out")},
            {"balance_changes", "expenses", QObject::tr("Balances changed by hand")},
            {"web", "assets", QObject::tr("Balances spent through the API")},
            {"clearing", "assets", QObject::tr("Clearing account, for DATEV")}};
}

AccountRole roleCalled(const QString &role)
{
    const QList<AccountRole> all = accountRoles();
    const auto found = std::ranges::find(all, role, &AccountRole::role);
    return found == all.end() ? AccountRole{role, "liabilities", role} : *found;
}

void checkBookSetting(const QString &name, const QString &value)
{
    const auto require = [&](const char *form, const QString &advice) {
        if (!value.isEmpty() && !value.contains(QRegularExpression(QRegularExpression::anchoredPattern(form))))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" will not do. %2").arg(value.left(40), advice));
    };
    if (name == QLatin1String(BookSettings::adviser))
        require("[1-9][0-9]{3,6}", QObject::tr("An adviser's number has 4 to 7 digits."));
    else if (name == QLatin1String(BookSettings::client))
        require("[1-9][0-9]{0,4}", QObject::tr("A client's number has 1 to 5 digits."));
    else if (name == QLatin1String(BookSettings::firstMonth))
        require("0?[1-9]|1[012]", QObject::tr("Type a month from 1 to 12."));
    else if (name == QLatin1String(BookSettings::automatic))
        require("[0-9, ]{1,400}", QObject::tr("Type account numbers, with commas between."));
    else if (Account::roles().contains(Account::fromKey(name).role) && name.size() < 100)
        require("[0-9A-Za-z][0-9A-Za-z./-]{0,19}",
                QObject::tr("An account's number is one word of up to 20 digits and letters, such as 4000."));
    else
        refuse(ErrorCode::Invalid, QObject::tr("The books have no account or setting \"%1\".").arg(name.left(40)));
}

} // namespace

QStringList Account::roles()
{
    QStringList names;
    for (const AccountRole &each : accountRoles())
        names << each.role;
    return names;
}

QString Account::inWords(const MoneyFormat &format) const
{
    if (role == u"tender")
        return detail;
    if (detail.isEmpty())
        return role == u"turnover" ? QObject::tr("Turnover with no tax") : roleCalled(role).words;
    return roleCalled(role).words + u' ' + format.percent(Percent::fromStored(detail));
}

QString Account::group() const
{
    return roleCalled(role).group;
}

bool Account::operator<(const Account &other) const
{
    static const QStringList order = roles();
    const auto place = [](const Account &account) {
        return std::tuple(order.indexOf(account.role), account.role, -Percent::fromStored(account.detail).units,
                          account.detail);
    };
    return place(*this) < place(other);
}

BookSettings BookSettings::read(Transaction &transaction)
{
    BookSettings settings;
    for (const Row &row : transaction.rows.select(u"book_settings", "WHERE value IS NOT NULL"))
        settings.m_values.insert(row.value(u"name").toString(), row.value(u"value").toString());
    return settings;
}

QList<Account> BookSettings::likelyAccounts(Transaction &transaction) const
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const BalanceUses uses = BalanceUses::read(transaction);
    QList<Account> accounts{{"cash"}, {"card"}, {"turnover"}, {"over_short"}, {"paid_in"}, {"paid_out"}, {"clearing"}};
    for (const Tax &tax : Catalogue(transaction).taxes())
        accounts << Account{"turnover", tax.rate.toString()} << Account{"tax", tax.rate.toString()};
    for (const QString &name : shop.rules.namedTenders)
        accounts << Account{"tender", name};
    for (const auto &[role, isUsed] : {std::pair{"gift_card", uses.giftCards},
                                       {"account", uses.accounts},
                                       {"points", uses.points},
                                       {"rounding", shop.rules.cashStep > Money{1}}}) {
        if (isUsed)
            accounts << Account{role};
    }
    for (const QString &name : m_values.keys()) {
        if (!datevNames().contains(name))
            accounts << Account::fromKey(name);
    }
    std::sort(accounts.begin(), accounts.end());
    accounts.erase(std::unique(accounts.begin(), accounts.end()), accounts.end());
    return accounts;
}

Result<> saveBookSettings(Replica &replica, const Staff &staff, const QMap<QString, QString> &values)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change the books' accounts"));
        const QString shopId = ShopProfile::read(transaction).id;
        EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
            for (auto each = values.begin(); each != values.end(); ++each) {
                const QString value = withAsciiDigits(each->simplified());
                checkBookSetting(each.key(), value);
                const QString id = idDerivedFrom(shopId, "books " + each.key());
                if (transaction.rows.find(u"book_settings", id))
                    entry.update(u"book_settings", id, {{"value", textOrNull(value)}});
                else if (!value.isEmpty())
                    entry.insert(u"book_settings", {{"id", id}, {"name", each.key()}, {"value", value}});
            }
        });
    });
}

} // namespace evertill
