#include "sync/replica/Keychain.h"

#include <QEventLoop>
#include <QTimer>

#include <qt6keychain/keychain.h>

namespace evertill::keychain {

namespace {

using namespace std::chrono_literals;

constexpr auto service = "Evertill";
/// Long enough to type a password into the system's unlock prompt.
constexpr auto patience = 90s;

/// Runs the job, which then deletes itself, and gives the text that it read.
Result<QString> finish(QKeychain::Job *job, const QString &entry)
{
    Result<QString> outcome = failure(ErrorCode::KeyUnavailable, QObject::tr("it did not answer"));
    QEventLoop loop;
    QObject::connect(job, &QKeychain::Job::finished, &loop, [&] {
        const auto *reading = qobject_cast<QKeychain::ReadPasswordJob *>(job);
        if (job->error() == QKeychain::NoError)
            outcome = reading ? reading->textData() : QString();
        else
            outcome = failure(ErrorCode::KeyUnavailable, job->errorString());
        loop.quit();
    });
    QTimer::singleShot(patience, &loop, &QEventLoop::quit);
    job->setKey(entry);
    job->setInsecureFallback(false);
    job->start();
    loop.exec();
    return outcome;
}

} // namespace

Result<DatabaseKey> read(const QString &entry)
{
    const auto text = finish(new QKeychain::ReadPasswordJob(service), entry);
    // A locked keychain can look just like an empty one, so "not found" never means that there is no key.
    if (!text || text->isEmpty())
        return failure(ErrorCode::KeyUnavailable,
                       QObject::tr("The system keychain did not give this till's key (%1). It may be locked: unlock "
                                   "it and try again, or use the recovery code. Nothing was changed.")
                           .arg(text ? QObject::tr("no entry") : text.error().message));
    return DatabaseKey::fromHex(text->toLatin1());
}

Result<> write(const QString &entry, const DatabaseKey &key)
{
    auto *job = new QKeychain::WritePasswordJob(service);
    job->setTextData(QString::fromLatin1(key.toHex()));
    const auto written = finish(job, entry);
    if (written) {
        const auto stored = read(entry);
        if (stored && stored->toHex() == key.toHex())
            return {};
    }
    return failure(ErrorCode::KeyUnavailable,
                   QObject::tr("There is no unlocked system keychain to keep this till's key (%1). Choose a "
                               "passphrase or a key file instead.")
                       .arg(written ? QObject::tr("the key could not be read back") : written.error().message));
}

} // namespace evertill::keychain
