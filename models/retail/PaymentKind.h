#pragma once

#include <QString>

namespace evertill {

constexpr QStringView cashMethod = u"cash";
/// Taken on a separate terminal. The till never sees a card's number.
constexpr QStringView cardMethod = u"card";

/// A card is taken by hand, and a terminal is driven by the till. Named is a tender that the shop has made up.
enum class PaymentKind { Cash, Card, Terminal, GiftCard, Account, Points, Named };

QString paymentKindName(PaymentKind kind);
/// Named, for one that only a later release knows.
PaymentKind parsePaymentKind(const QString &name);
/// For the tenders that are known by their names alone.
PaymentKind kindOfMethod(const QString &method);

/// Only then is the amount rounded, and is there change.
inline bool movesCash(PaymentKind kind)
{
    return kind == PaymentKind::Cash;
}

/// It is paid from a balance that the shop keeps. These three are also the kinds of balance.
inline bool isBalance(PaymentKind kind)
{
    return kind == PaymentKind::GiftCard || kind == PaymentKind::Account || kind == PaymentKind::Points;
}

/// Its reference could be a card's number by mistake. Any other's, such as a voucher's, may well pass that number's
/// check.
inline bool isBankCard(PaymentKind kind)
{
    return kind == PaymentKind::Card || kind == PaymentKind::Terminal;
}

} // namespace evertill
