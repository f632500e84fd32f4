#pragma once

#include "sync/protocol/Action.h"

namespace evertill {

/// Lends rows of the store "store_id" to someone who may read its books. The "part" is a "sale" or a "shift", by its
/// "id"; the "audit" trail of the business days "from" and "to"; or the open "notices". It gives "rows" by table. Sales
/// come a page at a time: while there is a "next", ask again with that as "after".
constexpr auto excerptPath = "/books/excerpt";

Action excerptAction();

} // namespace evertill
