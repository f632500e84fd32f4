#pragma once

#include "sync/server/postgres/ServerContext.h"

namespace evertill {

struct Incoming;

/// What an entry's facts ask of the people who made it. It needs no database; Authority knows who has it.
struct FactDemands
{
    /// A line added to a sale that is stored already would change that sale.
    bool hasStrayPart = false;
    bool isOnlineOnly = false;
    /// Another person than the entry's, or another device than the one that sent it.
    bool namesAnother = false;
    Role writer = Role::Nobody;
    bool needsManager = false;
    /// It does something that the schema's Conduct has a say in.
    bool needsPermission = false;
    /// These two are empty if none is named.
    QString approver;
    QString permissionSetId;

    static FactDemands of(const Incoming &entry, const Device &device, const Schema &schema);
};

} // namespace evertill
