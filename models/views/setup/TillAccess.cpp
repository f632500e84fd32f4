#include "models/views/setup/TillAccess.h"

#include "models/schema/ShopSchema.h"
#include "models/shop/setup/AfterRebuild.h"
#include "models/views/common/Paths.h"
#include "sync/protocol/Log.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace evertill {

TillAccess::TillAccess(QString folder, QString keyFile, Environment environment)
    : m_path(std::move(folder)), m_keyFile(std::move(keyFile)), m_environment(environment)
{}

QString TillAccess::suggestedKeyFile() const
{
    // Not in the data folder, whose copies would then carry their own key.
    const QString stem = QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/evertill/till";
    QString path = stem + ".key";
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + QString::number(number) + ".key";
    return path;
}

void TillAccess::open(const QString &passphrase)
{
    if (m_busy)
        return;
    const Result<> outcome = whileBusy([&] {
        if (!m_folder)
            m_folder = must(DataFolder::hold(m_path, shopSchema(), m_environment));
        m_folder->rebuildIfDamaged([this](Replica &replica, const Rebuilt &rebuilt) {
            logEvent("The database was damaged, and has been rebuilt.");
            m_news = finishRebuild(replica, rebuilt);
        });
        if (!m_replica && m_folder->hasDatabase())
            m_replica = must(m_folder->open(m_keyFile, passphrase));
    });
    if (outcome) {
        setNeed(Nothing, {});
        emit opened();
        return;
    }
    const Error &error = outcome.error();
    logFailure("The till did not open", error);
    if (error.code == ErrorCode::PassphraseNeeded)
        setNeed(Passphrase, {});
    else if (error.code == ErrorCode::WrongKey || error.code == ErrorCode::KeyUnavailable)
        setNeed(passphrase.isEmpty() ? Key : Passphrase, error.message);
    else
        setNeed(Repair, error.message);
}

QString TillAccess::takeNews()
{
    const QString fresh = std::exchange(m_news, {});
    const QString kept = m_replica ? takeRebuildNews(*m_replica) : QString();
    return kept.isEmpty() ? fresh : kept;
}

void TillAccess::recover(const QString &recoveryCode)
{
    openWithKeeper([this, recoveryCode](const KeyKeeper &keeper) { return m_folder->recover(recoveryCode, keeper); },
                   [this] { emit opened(); });
}

void TillAccess::restore(const QString &backup, const QString &recoveryCode)
{
    openWithKeeper([this, path = Paths::resolved(backup),
                    recoveryCode](const KeyKeeper &keeper) { return m_folder->restore(path, recoveryCode, keeper); },
                   [this] { emit opened(); });
}

void TillAccess::ensureReplica(const std::function<void()> &then)
{
    if (m_replica)
        then();
    else
        openWithKeeper([this](const KeyKeeper &keeper) { return m_folder->create(keeper); }, then);
}

void TillAccess::keepWithPassphrase(const QString &passphrase, const QString &again)
{
    if (passphrase == again)
        tryKeeper({KeyKeeper::Kind::Passphrase, passphrase});
    else
        setNeed(Keeper, tr("The two passphrases differ. Type them again."));
}

void TillAccess::keepInFile(const QString &path)
{
    if (QFileInfo(path.trimmed()).isAbsolute())
        tryKeeper({KeyKeeper::Kind::File, path.trimmed(), true});
    else
        setNeed(Keeper, tr("Give the key file's whole path, such as %1.").arg(suggestedKeyFile()));
}

void TillAccess::abandonKeeper()
{
    setNeed(m_needBeforeKeeper, {});
}

void TillAccess::openWithKeeper(Opening opening, std::function<void()> then)
{
    if (m_busy)
        return;
    m_opening = std::move(opening);
    m_then = std::move(then);
    m_needBeforeKeeper = m_need;
    tryKeeper(m_keyFile.isEmpty() ? KeyKeeper() : KeyKeeper{KeyKeeper::Kind::File, m_keyFile});
}

void TillAccess::tryKeeper(const KeyKeeper &keeper)
{
    const Result<> outcome = whileBusy([&] { m_replica = must(m_opening(keeper)); });
    if (outcome) {
        m_opening = {};
        setNeed(Nothing, {});
        std::exchange(m_then, {})();
    } else if (keeper.kind == KeyKeeper::Kind::Keychain && outcome.error().code == ErrorCode::KeyUnavailable) {
        setNeed(Keeper, {});
    } else {
        setNeed(m_need, outcome.error().message);
    }
}

/// The keychain runs an event loop while it waits, so the screen is told to take no further input.
Result<> TillAccess::whileBusy(const std::function<void()> &work)
{
    m_busy = true;
    emit changed();
    Result<> outcome = attempt(work);
    m_busy = false;
    return outcome;
}

void TillAccess::setNeed(Need need, const QString &error)
{
    m_need = need;
    m_error = error;
    emit changed();
}

} // namespace evertill
