#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

// When a stock movement happened, for the features that make them.

/// Now, as a movement's `moved_at` and `effective_at`.
Row movementMoment(Transaction &transaction);

/// The same for a count that may be recorded later. Its `noted_after` names the last movement that the till holds now.
Row countMoment(Transaction &transaction);

/// A movement's columns for that moment, with the span of the product's counts that the till has seen and that are
/// dated later. Only a wrong clock makes such, and the server then goes by what was seen.
Row withSeenSpan(Transaction &transaction, Row moment, const QString &productId);
/// The same for a count, which comes after every movement that the till had seen.
Row withSeenSpanOfCount(Transaction &transaction, Row moment, const QString &productId);
/// Whether a count of the product has come to this till since that countMoment(), and was made later.
bool hasLaterCount(Transaction &transaction, const Row &moment, const QString &productId);

} // namespace evertill
