#include "models/retail/balances/Balance.h"

namespace evertill {

namespace {

constexpr std::array<std::pair<QStringView, QString BalanceEntry::*>, 12> entryTexts{
    {{u"id", &BalanceEntry::id},
     {u"reason", &BalanceEntry::reason},
     {u"hold_id", &BalanceEntry::holdId},
     {u"lifted_by", &BalanceEntry::liftedBy},
     {u"other_id", &BalanceEntry::otherId},
     {u"note", &BalanceEntry::note},
     {u"sale_id", &BalanceEntry::saleId},
     {u"receipt", &BalanceEntry::receipt},
     {u"at_store_id", &BalanceEntry::storeId},
     {u"staff_id", &BalanceEntry::staffId},
     {u"device_id", &BalanceEntry::deviceId},
     {u"business_day", &BalanceEntry::businessDay}}};

} // namespace

BalanceFigure figureOf(Money amount, const Currency &currency)
{
    return {amount.minor * powerOfTen(amountScale - currency.digits)};
}

BalanceRef BalanceRef::fromRow(const Row &row)
{
    return {parsePaymentKind(row.value(u"kind").toString()), row.value(u"holder_id").toString(),
            row.value(u"label").toString()};
}

Row BalanceRef::toRow() const
{
    Row row{{"kind", paymentKindName(kind)}, {"holder_id", holderId}};
    setField(row, "label", textOrNull(label));
    return row;
}

BalanceEntry BalanceEntry::fromRow(const Row &row)
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    BalanceEntry entry{.balance = BalanceRef::fromRow(row),
                       .amount = BalanceFigure::fromStored(text(u"amount")),
                       .isUnchecked = row.value(u"unchecked").toBool(),
                       .expiresOn = QDate::fromString(text(u"expires_on"), Qt::ISODate),
                       .madeAt = parseInstant(text(u"made_at"))};
    if (row.contains(u"balance_after"))
        entry.after = BalanceFigure::fromStored(text(u"balance_after"));
    for (const auto &[column, member] : entryTexts)
        entry.*member = text(column);
    return entry;
}

Row BalanceEntry::toRow() const
{
    Row row = balance.toRow();
    row.insert(u"amount", amount.toString());
    row.insert(u"made_at", formatInstant(madeAt));
    setField(row, "unchecked", isUnchecked ? true : QJsonValue());
    setField(row, "balance_after", after ? after->toString() : QJsonValue());
    setField(row, "expires_on", textOrNull(expiresOn.toString(Qt::ISODate)));
    for (const auto &[column, member] : entryTexts)
        setField(row, column.toString(), textOrNull(this->*member));
    return row;
}

} // namespace evertill
