#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// One account of the journal.
struct Account
{
    /// Such as "cash", "turnover" or "tax".
    QString role;
    /// For turnover, deposits and tax, the rate, as in "19"; none for what bears no tax. For a tender that the shop has
    /// named, its name.
    QString detail;

    /// "turnover 19". It names the account in a setting.
    QString key() const { return detail.isEmpty() ? role : QString(role + u' ' + detail); }
    static Account fromKey(const QString &key) { return {key.section(u' ', 0, 0), key.section(u' ', 1)}; }
    /// In the order in which a journal lists them.
    static QStringList roles();

    QString inWords(const MoneyFormat &format) const;
    /// "assets", "liabilities", "income" or "expenses".
    QString group() const;

    bool operator==(const Account &) const = default;
    bool operator<(const Account &other) const;
};

/// What the shop has told Evertill of its books. Every till has it.
class BookSettings
{
public:
    // For DATEV: the adviser's number, the client's, the month in which the financial year starts, and the numbers of
    // the accounts on which DATEV works out tax by itself, with commas between.
    static constexpr auto adviser = "datev_adviser";
    static constexpr auto client = "datev_client";
    static constexpr auto firstMonth = "datev_first_month";
    static constexpr auto automatic = "datev_automatic";
    static QStringList datevNames() { return {adviser, client, firstMonth, automatic}; }

    static BookSettings read(Transaction &transaction);

    /// By one of those names, or an account's key. Empty if unset.
    QString value(const QString &name) const { return m_values.value(name); }
    QString numberOf(const Account &account) const { return value(account.key()); }
    /// Those that the shop's taxes, tenders and features can post to, and any that has a number.
    QList<Account> likelyAccounts(Transaction &transaction) const;

private:
    QMap<QString, QString> m_values;
};

/// For a manager. An empty value takes the setting away.
Result<> saveBookSettings(Replica &replica, const Staff &staff, const QMap<QString, QString> &values);

} // namespace evertill
