#pragma once

#include "sync/replica/Replica.h"

/// Small things that one till remembers and never syncs.
namespace evertill::device {

constexpr auto openShift = "open_shift";
constexpr auto lastSaleAt = "last_sale_at";
constexpr auto lastUser = "last_user";
/// "light" or "dark".
constexpr auto theme = "theme";
/// Set from when a recovery code is first shown until someone says that it is written down.
constexpr auto recoveryCodeUnseen = "recovery_code_unseen";

/// Empty if unset.
QString setting(Transaction &transaction, const char *name);
void setSetting(Transaction &transaction, const char *name, const QString &value);

} // namespace evertill::device
