#include "sync/replica/database/Keychain.h"

#include "sync/replica/database/KWallet.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

#include <qt6keychain/keychain.h>

namespace evertill::keychain {

namespace {

constexpr auto service = "Evertill";
constexpr QStringView inKWallet = u"kwallet";
constexpr QStringView inSecretService = u"secret-service";

/// QtKeychain chooses its backend once, as the first job starts, and takes KWallet only if it sees KDE's version.
void startInSecretService(QKeychain::Job *job)
{
    constexpr auto variable = "KDE_SESSION_VERSION";
    const QByteArray version = qgetenv(variable);
    // Other threads may be reading the environment, so no variable is added to it or removed.
    if (!version.isEmpty())
        qputenv(variable, "0");
    job->start();
    QCoreApplication::sendPostedEvents(job);
    if (!version.isEmpty())
        qputenv(variable, version);
}

/// Runs the job, which deletes itself once it has its answer, and gives the text that it read.
Result<QString> finish(QKeychain::Job *job, const QString &entry, const QString &backend,
                       std::chrono::milliseconds patience)
{
    std::optional<Result<QString>> outcome;
    QEventLoop loop;
    QObject::connect(job, &QKeychain::Job::finished, &loop, [&] {
        const auto *reading = qobject_cast<QKeychain::ReadPasswordJob *>(job);
        if (job->error() == QKeychain::NoError)
            outcome = Result<QString>(reading ? reading->textData() : QString());
        else
            outcome = Result<QString>(failure(ErrorCode::KeyUnavailable, job->errorString()));
        loop.quit();
    });
    QTimer::singleShot(patience, &loop, &QEventLoop::quit);
    job->setKey(entry);
    job->setInsecureFallback(false);
    if (backend == inSecretService)
        startInSecretService(job);
    else
        job->start();
    if (!outcome)
        loop.exec();
    if (outcome)
        return *outcome;

    // QtKeychain starts no other job until this one has finished. Deleting it would do, but libsecret's late answer
    // writes to it. So it is only declared finished.
    job->disconnect(&loop);
    emit job->finished(job);
    return failure(ErrorCode::KeyUnavailable, QObject::tr("it did not answer"));
}

Result<QString> readText(const QString &entry, const QString &backend, std::chrono::milliseconds patience)
{
    const KWallet wallet(service, patience);
    if (backend == inKWallet || (backend.isEmpty() && wallet.holds(entry, KWallet::Daemon::IfRunning)))
        return wallet.read(entry);
    Result<QString> text = finish(new QKeychain::ReadPasswordJob(service), entry, backend, patience);
    if (!text && wallet.holds(entry, backend.isEmpty() ? KWallet::Daemon::StartIfNeeded : KWallet::Daemon::IfRunning))
        return wallet.read(entry);
    return text;
}

} // namespace

Result<DatabaseKey> read(const QString &entry, const QString &backend, std::chrono::milliseconds patience)
{
    const auto text = readText(entry, backend, patience);
    // A locked keychain can look just like an empty one, so "not found" never means that there is no key.
    if (!text || text->isEmpty())
        return failure(ErrorCode::KeyUnavailable,
                       QObject::tr("The system keychain did not give this till's key (%1). It may be locked: unlock "
                                   "it and try again, or use the recovery code. Nothing was changed.")
                           .arg(text ? QObject::tr("no entry") : text.error().message));
    return DatabaseKey::fromHex(text->toLatin1());
}

Result<QString> write(const QString &entry, const DatabaseKey &key)
{
    auto *job = new QKeychain::WritePasswordJob(service);
    job->setTextData(QString::fromLatin1(key.toHex()));
    const auto written = finish(job, entry, {}, usualPatience);
    if (written) {
        // QtKeychain does not say which backend it chose, and under KDE that depends on how soon the wallet answered.
        const bool isInWallet = KWallet(service, usualPatience).holds(entry, KWallet::Daemon::IfRunning);
        QString backend = (isInWallet ? inKWallet : inSecretService).toString();
        const auto stored = read(entry, backend);
        if (stored && stored->toHex() == key.toHex())
            return backend;
    }
    return failure(ErrorCode::KeyUnavailable,
                   QObject::tr("There is no unlocked system keychain to keep this till's key (%1). Choose a "
                               "passphrase or a key file instead.")
                       .arg(written ? QObject::tr("the key could not be read back") : written.error().message));
}

} // namespace evertill::keychain
