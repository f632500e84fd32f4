#include "models/views/selling/PrintQueue.h"

#include "sync/protocol/Log.h"

#include <QPointer>

namespace evertill {

PrintQueue::PrintQueue(Printer &printer) : m_printer(printer)
{
    m_receipts.pool.setMaxThreadCount(1);
    m_tickets.pool.setMaxThreadCount(1);
}

void PrintQueue::submit(const PrinterSettings &settings, const PrintJob &job, QObject *listener, const Done &done)
{
    Lane &lane = job.isTicket ? m_tickets : m_receipts;
    lane.pool.start([this, &lane, settings, job, done, listening = QPointer(listener), number = ++lane.submitted] {
        // A PDF is often what someone turns to because the printer is dead.
        const bool isFile = settings.kind == PrinterSettings::Kind::Pdf;
        const bool isDropped = !isFile && number <= lane.failedUpTo;
        const Result<QString> outcome =
            isDropped ? Result<QString>(failure(lane.failure)) : m_printer.print(settings, job);
        if (!outcome && !isFile && !isDropped) {
            lane.failure = outcome.error();
            logFailure("Printing failed", lane.failure);
            lane.failedUpTo = lane.submitted;
        }
        QMetaObject::invokeMethod(this, [listening, done, outcome] {
            if (listening)
                done(outcome);
        });
    });
}

} // namespace evertill
