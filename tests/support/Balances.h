#pragma once

#include "models/shop/balances/BalanceChanges.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/BalanceTenders.h"
#include "tests/support/TestTill.h"

namespace evertill {

// Amounts are plain, as in "12.50". Calls that give no Result throw on failure.

constexpr auto cardCode = "6000-1111-2222-1234";
constexpr auto otherCardCode = "6000-3333-4444-5678";

BalanceRef cardOf(TestTill &till, const QString &code = cardCode);
/// As the till knows it.
QString balanceOn(TestTill &till, const BalanceRef &balance);
QString addCustomer(TestTill &till, const Customer &customer);

Basket cardBasket(TestTill &till, const QString &amount, const QString &code = cardCode);
Sale sellCard(TestTill &till, const QString &amount, const QString &code = cardCode);
/// Of one untaxed item.
Basket basketOf(TestTill &till, const QString &price, const QString &customerId = {}, int pieces = 1);

Tender from(const BalanceRef &balance, const QString &amount = {});
/// As the owner, unless someone else is given.
Result<Sale> sellPaying(TestTill &till, const Basket &basket, const QList<Tender> &tenders, const Approver &staff = {},
                        const Approver &approver = {});
/// So many of its first line; or with none, all that is left.
Result<Sale> refundOf(TestTill &till, const Sale &sale, int pieces = 0, const BalanceRef &creditTo = {});
/// "gift_card 5.00, cash 2.00"
QString paidBy(const Sale &sale);

} // namespace evertill
