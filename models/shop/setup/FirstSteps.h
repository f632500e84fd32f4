#pragma once

#include "sync/replica/database/Replica.h"

#include <array>

namespace evertill {

/// The checklist that follows set-up, on the till where the shop was set up. A step is done when the shop shows it to
/// be.
class FirstSteps
{
public:
    enum Step { Products, Staff, Printer, BackupFolder, TestSale };
    static constexpr int count = TestSale + 1;
    enum class State { ToDo, Done, Skipped };
    using States = std::array<State, count>;

    static void begin(Transaction &transaction);
    /// Nothing if it was never begun, or has ended.
    static std::optional<States> read(Replica &replica);
    static Result<> setSkipped(Replica &replica, Step step, bool isSkipped);
    /// For good.
    static Result<> end(Replica &replica);
};

} // namespace evertill
