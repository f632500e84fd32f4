#pragma once

#include "sync/protocol/Result.h"

namespace evertill {

/// What a form shows after `work`: why it was refused, or nothing if it was done.
template <class Work>
QString problemOf(Work &&work)
{
    const auto outcome = attempt(work);
    return outcome ? QString() : outcome.error().message;
}

} // namespace evertill
