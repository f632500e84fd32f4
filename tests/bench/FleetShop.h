#pragma once

#include "tests/support/TestServer.h"

namespace evertill {

/// What stands in for a till in a fleet: its token, and its place in its outbox and in the log.
struct FleetTill
{
    int tenant = 0;
    QByteArray deviceId;
    QByteArray token;
    qint64 sequence = 0;
    QByteArray lastId;
    qint64 lastChange = 0;
    qint64 cursor = 0;
    QByteArray mark;
};

/// One real till's shop, put into any number of tenants, and its sales, made again under new ids.
class FleetShop
{
public:
    explicit FleetShop(bool usesFeatures);

    /// Each tenant is one store.
    std::vector<FleetTill> enrol(const TestServer &server, int tenants, int tillsEach) const;
    /// The body of a push of that many new sales, which `till` counts only once it has their verdicts.
    QByteArray push(const FleetTill &till, int sales) const;

private:
    /// An entry's text, split at its ids and instants. The odd pieces are those.
    struct Pattern
    {
        QByteArrayList pieces;
        QByteArrayList ownIds;
    };

    QByteArray entry(const FleetTill &till, qint64 sequence, const QByteArray &now) const;

    QString m_storeId;
    QString m_ownerId;
    QByteArray m_deviceId;
    QJsonArray m_founding;
    QList<Pattern> m_sales;
};

} // namespace evertill
