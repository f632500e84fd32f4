#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/terminals/TerminalJob.h"

// The rows of `terminal_events`. A till writes them by itself, so a manager sees them with no server too.

namespace evertill {

/// The terminal could not say what became of a job.
constexpr auto terminalDoubtEvent = "terminal_doubt";
/// What then became of it.
constexpr auto terminalVerdictEvent = "terminal_verdict";
/// The terminal has moved money that no sale or refund holds.
constexpr auto terminalStrayEvent = "terminal_stray";
constexpr auto terminalDayEvent = "terminal_day";

enum class Witness { Terminal, Person };

void recordDoubt(Transaction &transaction, const Staff &staff, const TerminalJob &job);
void recordVerdict(Transaction &transaction, const Staff &staff, const TerminalJob &job, Witness witness);
void recordStray(Transaction &transaction, const Staff &staff, const TerminalJob &job, Money amount);

/// A terminal's end of day, beside the till's own figures.
struct TerminalDay
{
    /// Nothing if the terminal could not end its day. Its next end then covers this one's payments too.
    std::optional<Money> total;
    /// What the till has put through it since the last end that it knows of, with tips and cashback.
    Money throughTill;
    /// The shift's cards that were taken by hand, perhaps on the same terminal.
    Money byHand;
    QString problem;

    static TerminalDay fromRow(const Row &event, const Currency &currency);
    static std::optional<TerminalDay> ofShift(Transaction &transaction, const QString &shiftId);

    /// What the terminal has more than the till. Cards by hand count only if they account for all of it.
    Money difference() const;
    bool differs() const { return total && difference() != Money(); }
    QString inWords(const MoneyFormat &format) const;
};

/// For a shift that has just been closed. It blocks, and may run on any thread. A terminal that fails is no Refusal.
TerminalDay endTerminalDay(Replica &replica, const TerminalMaker &make, const TerminalControls &controls,
                           const Staff &staff, const QString &shiftId);

} // namespace evertill
