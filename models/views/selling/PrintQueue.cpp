#include "models/views/selling/PrintQueue.h"

#include "sync/protocol/Log.h"

#include <QPointer>

namespace evertill {

PrintQueue::PrintQueue(Printer &printer) : m_printer(printer)
{
    m_pool.setMaxThreadCount(1);
}

void PrintQueue::submit(const PrinterSettings &settings, const PrintJob &job, QObject *listener, const Done &done)
{
    m_pool.start([this, settings, job, done, listening = QPointer(listener), number = ++m_submitted] {
        // A PDF is often what someone turns to because the printer is dead.
        const bool isFile = settings.kind == PrinterSettings::Kind::Pdf;
        const bool isDropped = !isFile && number <= m_failedUpTo;
        const Result<QString> outcome =
            isDropped ? Result<QString>(failure(m_failure)) : m_printer.print(settings, job);
        if (!outcome && !isFile && !isDropped) {
            m_failure = outcome.error();
            logFailure("Printing failed", m_failure);
            m_failedUpTo = m_submitted;
        }
        QMetaObject::invokeMethod(this, [listening, done, outcome] {
            if (listening)
                done(outcome);
        });
    });
}

} // namespace evertill
