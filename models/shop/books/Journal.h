#pragma once

#include "models/shop/books/Accounts.h"
#include "models/shop/reports/ReportSource.h"

#include <map>

namespace evertill {

/// What one store took on one business day. Its postings add up to nothing.
struct JournalEntry
{
    QDate day;
    /// Both are empty for what an API key has done.
    QString storeCode;
    QString store;
    /// Debits are above zero, and credits below. None is nothing.
    std::map<Account, Money> postings;

    /// "MAIN-20260314"
    QString reference() const;
};

struct Journal
{
    QList<JournalEntry> entries;
    ShopProfile shop;
    BookSettings settings;
    /// Each account's debits, credits and balance. It has the journal's coverage, store and days.
    Figures trialBalance;
};

/// It refuses to give an entry that does not balance.
Result<Journal> makeJournal(Replica &replica, Transport &transport, const Staff &staff, const ReportScope &scope);

/// A row for each posting.
Figures postingsOf(const Journal &journal);

} // namespace evertill
