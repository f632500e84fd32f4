#pragma once

#include "app/console/CommandLine.h"
#include "sync/protocol/Limits.h"
#include "sync/server/http/HttpListener.h"

namespace evertill {

struct ServingPlan
{
    /// Without its database, which the command's options name.
    HttpListener::Options http;
    std::chrono::days kept{limits::daysOfLog};
    /// What it calls itself to tills nearby. If empty, it does not announce itself.
    QString name;
    /// For a backup each day. If empty, it makes none.
    QString backupFolder;
    /// Called once it listens, and then every second.
    std::function<void()> upkeep = [] {};
};

/// The host and the port of `--listen`. With no port, that is `portUnlessGiven`.
HttpListener::Options listenOption(const QString &typed, int portUnlessGiven = -1);

/// Until SIGTERM or SIGINT.
void serve(const Invocation &call, ServingPlan plan);

} // namespace evertill
