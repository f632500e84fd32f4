#pragma once

#include "models/retail/Sale.h"
#include "sync/protocol/Schema.h"

namespace evertill {

/// A row of `letterheads`: all that a receipt says and its sale does not hold.
struct StoredLetterhead
{
    Letterhead letterhead;
    QString cashier;
    QString approver;

    static StoredLetterhead fromRow(const Row &row);
    /// With no id.
    Row toRow() const;
};

} // namespace evertill
