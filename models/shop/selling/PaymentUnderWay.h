#pragma once

#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// A row of `payments_under_way`. It is there from when money is first taken for the open basket, or asked for, until
/// the sale is made or the cashier goes back to the basket.
struct PaymentUnderWay
{
    /// The basket's.
    QString saleId;
    // The shop's rules as they were at Pay. No sync changes the total after that.
    bool pricesIncludeTax = false;
    Rounding taxRounding = Rounding::HalfAwayFromZero;
    Money cashStep;
    QString permissionSetId;
    /// Empty if it took no approval.
    QString approverId;
    /// What a terminal is being asked to take, or with a negative amount to pay back.
    std::optional<Tender> attempt;
    Savings savings;

    static PaymentUnderWay fromRow(const Row &row, const Currency &currency);
    Row toRow(const Currency &currency) const;

    /// That of the open basket. One that came back with a backup, and whose sale has been made since, does not count.
    static std::optional<PaymentUnderWay> find(Transaction &transaction, const Currency &currency);
    static void forget(Transaction &transaction, const QString &saleId);
};

QJsonObject tenderToJson(const Tender &tender, const Currency &currency);
Tender tenderFromJson(const QJsonObject &json, const Currency &currency);

// For a refund to the sale's own tenders, of which nothing has been paid back yet.
QJsonObject refundRequestToJson(const RefundRequest &request);
RefundRequest refundRequestFromJson(const QJsonObject &json);

} // namespace evertill
