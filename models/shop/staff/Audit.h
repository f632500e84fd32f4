#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

/// What staff do that would otherwise leave no trace.
namespace evertill::audit {

/// A line taken out of a basket.
constexpr auto voidLine = "void_line";
/// A whole basket given up.
constexpr auto voidBasket = "void_basket";
/// A part of a split payment given back.
constexpr auto voidPayment = "void_payment";
/// Goods that were not sold, since the customer could not show their age.
constexpr auto ageRefused = "age_refused";
/// A count of the drawer that was so unlikely that the till asked for another.
constexpr auto recount = "recount";
/// A manager has changed a finished sale's tender.
constexpr auto tenderChanged = "tender_changed";
/// A manager has adjusted, written off, moved, blocked or released a balance.
constexpr auto balanceChanged = "balance_changed";
/// So many wrong codes of gift cards were tried that the till began to slow them.
constexpr auto cardGuesses = "card_guesses";
/// The drawer opened with no sale.
constexpr auto noSale = "no_sale";
/// A person has said whether a terminal's payment or refund went through, since the terminal could not.
constexpr auto attemptUnpaid = "attempt_unpaid";
constexpr auto attemptPaid = "attempt_paid";
/// A product was added, or given another price, on a manager's PIN.
constexpr auto productByPin = "product_by_pin";
/// These name the person whose password or PIN was tried, if there is one.
constexpr auto wrongPassword = "wrong_password";
constexpr auto wrongPin = "wrong_pin";
/// An owner got back in with the recovery code.
constexpr auto passwordReset = "password_reset";
/// Work at the drawer for which pinIsOverdue().
constexpr auto overduePin = "pin_overdue";

struct Event
{
    QString kind;
    std::optional<Money> amount;
    /// In words: an item's name.
    QString subject;
    QString reason;
};

/// It belongs to the open shift if there is one, and never opens one: a price check must not fix the float at nothing.
/// Refuses an event that the permissions allow neither `staff` nor `approver`.
void record(Transaction &transaction, const Staff &staff, const Event &event, const Approver &approver = {});
/// For someone who has not signed in.
void record(Transaction &transaction, const QString &staffId, const Event &event);

} // namespace evertill::audit
