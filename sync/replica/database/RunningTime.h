#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// How long this replica has existed, by a measure that nobody can turn back. Between two notes it gains what the
/// computer's uptime did, or what the wall clock did, whichever is more.
struct RunningTime
{
    std::chrono::milliseconds elapsed{0};
    /// When a restart was last found to have come with a clock set back. How long ago anything before that happened
    /// is unknown.
    std::chrono::milliseconds lostAt{0};

    static RunningTime read(Transaction &transaction);
    /// Like read(), and keeps what has passed, so that no later change of the clock can undo it.
    static RunningTime note(Transaction &transaction);
    /// Like note(), when a server has just answered. Whatever the wall clock showed before no longer counts.
    static RunningTime noteAfresh(Transaction &transaction);
};

} // namespace evertill
