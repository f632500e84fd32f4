#pragma once

#include "sync/replica/database/Replica.h"

/// Small things that one till remembers and never syncs.
namespace evertill::device {

constexpr auto openShift = "open_shift";
constexpr auto lastSaleAt = "last_sale_at";
constexpr auto lastUser = "last_user";
/// The number of the last shift that this till opened.
constexpr auto lastShiftNumber = "last_shift_number";
/// The last business day whose scheduled end has been done.
constexpr auto lastEndedDay = "last_ended_day";
/// Set while an end of day that was asked for has not been done.
constexpr auto endOfDayAsked = "end_of_day_asked";
/// See CardGuesses.
constexpr auto cardGuesses = "card_guesses";
/// The addresses of other tills that a manager has typed, with spaces between.
constexpr auto otherTills = "other_tills";
/// See PrinterSettings.
constexpr auto printer = "printer";
/// See ScaleSettings.
constexpr auto scale = "scale";
/// Set while the checklist after set-up is unfinished. It has a character for each of FirstSteps.
constexpr auto firstSteps = "first_steps";
/// Set if a scan that fails should make no sound.
constexpr auto silentScans = "silent_scans";
/// Set while the second window is wanted.
constexpr auto customerDisplay = "customer_display";
/// Set until an owner says that the recovery code is written down. It holds the email of whoever is setting the till
/// up, until they have said so too, and otherwise `byAnOwner`.
constexpr auto recoveryCodeUnseen = "recovery_code_unseen";
constexpr auto byAnOwner = "yes";

/// Empty if unset.
QString setting(Transaction &transaction, const char *name);
void setSetting(Transaction &transaction, const char *name, const QString &value);

} // namespace evertill::device
