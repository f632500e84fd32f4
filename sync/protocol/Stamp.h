#pragma once

#include "sync/protocol/Environment.h"

#include <compare>
#include <optional>

namespace evertill {

/// A reading of a hybrid logical clock: later than every stamp that its device had made or seen, whatever the
/// wall clock did meanwhile.
struct Stamp
{
    qint64 milliseconds = 0;
    int counter = 0;

    static Stamp at(Instant instant) { return {instant.time_since_epoch().count(), 0}; }
    static std::optional<Stamp> parse(QStringView text);

    Instant time() const { return Instant(std::chrono::milliseconds(milliseconds)); }
    /// By more than clocks can be expected to differ. Such a stamp wins nothing.
    bool isAheadOf(Instant serverTime) const;

    /// The stamp that follows this one when the wall clock reads `now`.
    Stamp next(Instant now) const;
    /// "001773480600000-00002". The texts sort as the stamps do.
    QString toString() const;

    auto operator<=>(const Stamp &) const = default;
};

/// Whether a device's clock that is so far ahead of the server's, or behind if negative, needs someone to set it.
bool clockIsWrong(std::chrono::milliseconds ahead);

} // namespace evertill
