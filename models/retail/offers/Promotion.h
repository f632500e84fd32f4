#pragma once

#include "models/retail/Basket.h"

#include <QDateTime>
#include <QJsonObject>

namespace evertill {

/// The goods of which a deal takes so many.
struct DealGroup
{
    QStringList productIds;
    QStringList categoryIds;
    qint64 count = 1;

    bool operator==(const DealGroup &) const = default;
};

/// With groups it is a deal. With none it comes off the whole basket. docs/offers.md has the rules.
struct Promotion
{
    static constexpr qint64 mostUnits = 100;
    static constexpr qsizetype mostGroups = 6;

    QString id;
    QString name;
    QList<DealGroup> groups;
    /// What a deal's units cost together. Without one, `off` counts.
    std::optional<Money> price;
    Discount off;
    /// `off` comes off only so many of a deal's units, the cheapest. Zero is all.
    qint64 cheapest = 0;
    Money minTotal;
    /// It applies only to a basket that has been given this.
    QString code;
    /// How often a deal applies in one sale. Zero is as often as it fits.
    qint64 limit = 0;
    QString customerGroup;
    /// The first and the last day.
    QDate starts;
    QDate ends;
    /// From 1 for Monday. None is all.
    QList<int> days;
    /// Hours that pass midnight belong to the day on which they begin.
    QTime opens;
    QTime closes;
    /// None is all.
    QStringList storeIds;
    bool isPaused = false;

    /// Fails, and says why, if it makes no sense or is of a kind that this release does not know.
    static Result<Promotion> fromRow(const QJsonObject &row, const Currency &currency);
    /// Without its id. What it lacks is null.
    QJsonObject toRow(const Currency &currency) const;

    /// How many units a deal takes each time.
    qint64 size() const;
    /// By the store's wall clock.
    bool runsAt(const QDateTime &localTime, const QString &storeId) const;
    /// Whether the customers of that group get it.
    bool isFor(const QString &group) const;
    /// "17:00-19:00", or empty.
    QString hours() const;
};

/// "mon" to "sun".
const QStringList &weekdayNames();
QJsonArray dealGroupsToJson(const QList<DealGroup> &groups);

} // namespace evertill
