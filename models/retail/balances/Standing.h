#pragma once

#include "models/retail/balances/Balance.h"

namespace evertill {

/// How a balance stands, as the server or one till knows it.
struct Standing
{
    /// False only for a gift card that has never been loaded.
    bool exists = false;
    BalanceFigure balance;
    /// For payments that are under way.
    BalanceFigure held;
    BalanceFigure creditLimit;
    bool isBlocked = false;
    /// The last day. Not valid for none.
    QDate expiresOn;

    BalanceFigure available() const { return {std::max<qint64>(0, balance.units + creditLimit.units - held.units)}; }
    bool hasExpired(QDate today) const { return expiresOn.isValid() && expiresOn < today; }

    /// Takes in a gift card's entries, in any order. What was sold with no expiry never gets one, and a later load
    /// never shortens one.
    void learnFrom(QList<BalanceEntry> entries);

    static Standing fromJson(const QJsonObject &json);
    QJsonObject toJson(int decimals) const;
};

/// What someone wants to take off a balance.
struct Claim
{
    enum class Obstacle { None, Unknown, Blocked, Expired, Empty, TooLittle };

    BalanceRef from;
    BalanceFigure amount;
    /// Whatever there is will do.
    bool takesLess = false;
    /// One of ledger::spend, unload and move. A move takes from a blocked or an expired card too.
    QString reason = ledger::spend;

    Obstacle obstacleIn(const Standing &standing, QDate today) const;
    /// Zero if there is an obstacle.
    BalanceFigure grantIn(const Standing &standing, QDate today) const;
};

} // namespace evertill
