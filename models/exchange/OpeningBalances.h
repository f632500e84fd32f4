#pragma once

#include "models/exchange/ImportRow.h"
#include "models/exchange/ImportedRow.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// A cell of money, or of points. Zero for an empty one. Throws a Refusal.
BalanceFigure figureIn(const ImportRow &row, ImportField field, const Currency &currency);

/// Gives a balance its opening entry, unless it has one: importing a file again adds nothing. Notes in `outcome` what
/// came of it.
void openBalance(Transaction &transaction, LedgerWriter &writer, const ShopProfile &shop, const BalanceEntry &opening,
                 ImportedRow &outcome);

/// Turns a file's rows into gift cards.
class GiftCardRows
{
public:
    struct Item
    {
        BalanceEntry opening;

        static qsizetype longTextSize() { return 0; }
    };

    GiftCardRows(const ImportFile &file, const ShopProfile &shop, QDate today)
        : m_file(file), m_shop(shop), m_today(today)
    {}

    /// Nothing for a card that is empty. Throws a Refusal for a row that must be left out.
    std::optional<Item> read(int number, const QStringList &cells);

private:
    const ImportFile &m_file;
    const ShopProfile &m_shop;
    QDate m_today;
    QHash<QString, int> m_rowOfCard;
};

class GiftCardSaver
{
public:
    GiftCardSaver(const Staff &staff, const ShopProfile &shop) : m_staff(staff), m_shop(shop) {}

    static void beginTransaction(Transaction & /*transaction*/) {}
    /// As one outbox entry.
    QList<ImportedRow> saveAll(Transaction &transaction, const QList<GiftCardRows::Item> &cards) const;

private:
    const Staff &m_staff;
    const ShopProfile &m_shop;
};

} // namespace evertill
