#pragma once

namespace evertill {

// The kinds of outbox entry that more than one feature knows by name.

/// A sale or a refund.
constexpr auto saleEntry = "sale";
/// Work at the drawer.
constexpr auto shiftEntry = "shift";

} // namespace evertill
