#pragma once

#include <QDateTime>
#include <QString>

#include <chrono>

namespace evertill {

using Instant = std::chrono::sys_time<std::chrono::milliseconds>;

/// "2026-03-14T09:30:00.000Z": the one form that instants take on the wire and on a device.
QString formatInstant(Instant instant);
/// The epoch, if `text` is not an instant.
Instant parseInstant(const QString &text);
QDateTime toDateTime(Instant instant);

/// How long the computer has been on, sleep included. Nobody can set it.
struct Uptime
{
    /// Differs after a restart. Empty if the system does not say.
    QString bootId;
    std::chrono::milliseconds length{0};
};

/// The wall clock. It may be wrong and it may jump, so it labels events and orders nothing.
class Clock
{
public:
    virtual ~Clock() = default;
    virtual Instant now() const = 0;
    virtual Uptime uptime() const;
};

/// Randomness for ids, marks and jitter. Keys and tokens never come from here; see Secrets.h.
class Random
{
public:
    virtual ~Random() = default;
    virtual quint64 next() = 0;
};

/// All that the engine sees of the world beside the disk and the network. Both parts are used from several threads.
struct Environment
{
    const Clock &clock;
    Random &random;

    static Environment system();

    /// A UUIDv7, so that new rows land at the end of their indexes.
    QString newId() const;
};

/// A UUIDv5, so that the clones of a device arrive at the same one.
QString idDerivedFrom(const QString &id, const QString &purpose);

/// Whether `text` is a UUID in its one accepted spelling: lower case, with hyphens.
bool isId(QStringView text);

} // namespace evertill
