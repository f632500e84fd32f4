#pragma once

#include "sync/protocol/Result.h"

#include <QVariant>

namespace evertill {

/// Reads what QtKeychain has stored in KDE's wallet. QtKeychain itself looks there only if the environment says that
/// the desktop is KDE, which it does not over ssh or from a timer. These run an event loop while they wait.
class KWallet
{
public:
    enum class Daemon { IfRunning, StartIfNeeded };

    /// `folder` is QtKeychain's service. `patience` is for each answer.
    KWallet(QString folder, std::chrono::milliseconds patience) : m_folder(std::move(folder)), m_patience(patience) {}

    /// It never asks the user to open the wallet.
    bool holds(const QString &entry, Daemon daemon) const;
    Result<QString> read(const QString &entry) const;

private:
    struct Address
    {
        QString daemon;
        QString wallet;
    };

    // These throw a Refusal.
    Address find(Daemon daemon) const;
    QVariant call(const QString &daemon, const QString &method, const QVariantList &arguments = {}) const;

    QString m_folder;
    std::chrono::milliseconds m_patience;
};

} // namespace evertill
