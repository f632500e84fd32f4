#include "models/views/common/FileCourier.h"

#include "models/shop/catalogue/ProductEdits.h"
#include "sync/client/FileTransfer.h"
#include "sync/replica/database/FileStore.h"

namespace evertill {

FileCourier::FileCourier(Replica &replica) : m_replica(replica), m_urls(8 * limits::mebibyte)
{
    m_retry.setSingleShot(true);
    m_retry.setInterval(limits::firstRetry);
    connect(&m_retry, &QTimer::timeout, this, [this] {
        m_retry.setInterval(
            std::min<std::chrono::milliseconds>(2 * m_retry.intervalAsDuration(), limits::longestRetry));
        m_tried.clear();
        ++m_round;
        emit changed();
    });
}

QString FileCourier::asDataUrl(const QByteArray &photo)
{
    const QByteArray type = photoType(photo);
    return type.isEmpty() ? QString() : QString::fromLatin1("data:" + type + ";base64," + photo.toBase64());
}

QString FileCourier::photo(const QString &hash, int /*round*/)
{
    if (const QString *known = m_urls.object(hash); known || hash.isEmpty())
        return known ? *known : QString();
    const auto held = m_replica.read([&](Transaction &transaction) { return FileStore(transaction).find(hash); });
    if (held && *held) {
        QString url = asDataUrl(**held);
        m_urls.insert(hash, new QString(url), url.size() + 1);
        return url;
    }
    if (!m_tried.contains(hash)) {
        m_tried << hash;
        m_wanted << hash;
        fetchWanted();
    }
    return {};
}

void FileCourier::fetchWanted()
{
    constexpr qsizetype photosAtOnce = 8;
    // What has scrolled out of sight is not worth waiting for.
    constexpr qsizetype mostWanted = 200;
    if (m_fetcher.isRunning() || m_wanted.isEmpty())
        return;
    for (; m_wanted.size() > mostWanted; m_wanted.removeFirst())
        m_tried.remove(m_wanted.first());
    const QStringList batch = m_wanted.mid(0, photosAtOnce);
    m_wanted = m_wanted.mid(photosAtOnce);
    const auto fetch = [batch](const BackgroundTask::Tools &tools) {
        return std::ranges::count_if(batch, [&](const QString &hash) {
            const auto file = attempt([&] { return fetchFile(tools.replica, tools.transport, hash); });
            if (!file && file.error().code != ErrorCode::NotFound)
                throw Refusal(file.error());
            return file.has_value();
        });
    };
    m_fetcher.start(m_replica, fetch, [this, asked = batch.size()](const auto &fetched) {
        if (!fetched)
            m_wanted.clear();
        if (fetched.value_or(0) == asked)
            m_retry.setInterval(limits::firstRetry);
        else if (!m_retry.isActive())
            m_retry.start();
        ++m_round;
        emit changed();
        fetchWanted();
    });
}

void FileCourier::recount()
{
    const int waiting =
        int(m_replica.read([](Transaction &transaction) { return FileStore(transaction).unsentCount(); }).value_or(0));
    if (std::exchange(m_waiting, waiting) != waiting)
        emit changed();
}

void FileCourier::sendWaiting()
{
    recount();
    if (m_waiting == 0 || m_sender.isRunning())
        return;
    const auto send = [](const BackgroundTask::Tools &tools) {
        const ServerLink link = must(ServerLink::of(tools.replica, tools.transport));
        while (sendNextFile(tools.replica, link)) {
        }
    };
    m_sender.start(m_replica, send, [this](const Result<> &outcome) {
        m_problem = outcome ? QString() : outcome.error().message;
        recount();
        emit changed();
    });
}

} // namespace evertill
