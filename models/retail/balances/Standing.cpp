#include "models/retail/balances/Standing.h"

namespace evertill {

void Standing::learnFrom(QList<BalanceEntry> entries)
{
    std::ranges::sort(entries, {}, [](const BalanceEntry &entry) { return std::tie(entry.madeAt, entry.id); });
    bool isForEver = false;
    for (const BalanceEntry &entry : std::as_const(entries)) {
        if (entry.reason == ledger::block || entry.reason == ledger::unblock)
            isBlocked = entry.reason == ledger::block;
        if (entry.amount.units <= 0)
            continue;
        exists = true;
        isForEver = isForEver || !entry.expiresOn.isValid();
        expiresOn = isForEver ? QDate() : std::max(expiresOn, entry.expiresOn);
    }
}

Standing Standing::fromJson(const QJsonObject &json)
{
    const auto figure = [&](QStringView name) { return BalanceFigure::fromStored(json.value(name).toString()); };
    return {json.value(u"exists").toBool(),
            figure(u"balance"),
            figure(u"held"),
            figure(u"credit_limit"),
            json.value(u"blocked").toBool(),
            QDate::fromString(json.value(u"expires_on").toString(), Qt::ISODate)};
}

QJsonObject Standing::toJson(int decimals) const
{
    return {{"exists", exists},
            {"balance", balance.toString(decimals)},
            {"held", held.toString(decimals)},
            {"credit_limit", creditLimit.toString(decimals)},
            {"available", available().toString(decimals)},
            {"blocked", isBlocked},
            {"expires_on", textOrNull(expiresOn.toString(Qt::ISODate))}};
}

Claim::Obstacle Claim::obstacleIn(const Standing &standing, QDate today) const
{
    if (!standing.exists)
        return Obstacle::Unknown;
    if (reason != ledger::move && standing.isBlocked)
        return Obstacle::Blocked;
    if (reason != ledger::move && standing.hasExpired(today))
        return Obstacle::Expired;
    if (standing.available().units == 0)
        return Obstacle::Empty;
    return takesLess || amount <= standing.available() ? Obstacle::None : Obstacle::TooLittle;
}

BalanceFigure Claim::grantIn(const Standing &standing, QDate today) const
{
    return obstacleIn(standing, today) == Obstacle::None ? std::min(amount, standing.available()) : BalanceFigure();
}

} // namespace evertill
