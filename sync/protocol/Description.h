#pragma once

#include "sync/protocol/Schema.h"

#include <QJsonArray>

namespace evertill {

// A schema's synced tables as JSON. A device learns from it what its own release lacks, and a tenant's own tables and
// columns are stated in it. docs/sync-protocol.md has the form.

QJsonArray describeTables(const Schema &schema);

/// `base`, with the tables and columns that only `description` has, and the names that it has since given to others.
/// It passes over a type or a kind that this release does not know. Throws a Refusal if a name is unsafe.
Schema extendSchema(const Schema &base, const QJsonArray &description);

/// Throws a Refusal that names the fault, unless every table and column of `additions` is one that a tenant may add.
void checkAdditions(const Schema &base, const QJsonArray &additions);

/// Of the tables and columns that tenants add, so that no later release can want the same name.
constexpr QStringView addedPrefix = u"x_";

} // namespace evertill
