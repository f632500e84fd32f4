#pragma once

#include "models/shop/staff/SignIn.h"
#include "sync/client/SyncCycle.h"

namespace evertill {

struct JoinRequest
{
    QString server;
    QString code;
    QString email;
    QString password;
    /// This till's. It allows a move where no owner's password can.
    QString recoveryCode;
    /// Only an empty till can become an office.
    bool asOffice = false;
};

/// Enrols the till, syncs it and signs the person in. An empty till becomes a new till of the code's store. One that
/// holds a shop becomes the first till of an empty tenant, on its owner's authority, and its whole history goes up.
/// If it is interrupted, the same request carries on from where it stopped.
Result<Staff> joinServer(Replica &replica, Transport &transport, const JoinRequest &request,
                         const SyncCycle::Observer &observer = {});

/// For a till that has a shop and a server: enrols it again, with all that it holds, where the server has forgotten it
/// or has moved. A move is to another address, or to a certificate that the old one has not endorsed, and takes an
/// owner's password or the recovery code. It does not sync.
Result<Staff> rejoinServer(Replica &replica, Transport &transport, const JoinRequest &request);

} // namespace evertill
