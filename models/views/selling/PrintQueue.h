#pragma once

#include "models/shop/selling/Printer.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>

namespace evertill {

/// Prints jobs in order, off the window's thread. When one fails, those behind it fail with it and nothing is tried
/// again: a drawer must not spring open, nor old receipts pour out, when a printer comes back. Tickets
/// have a queue of their own, so that neither printer waits for the other.
class PrintQueue : public QObject
{
    Q_OBJECT

public:
    using Done = std::function<void(const Result<QString> &)>;

    explicit PrintQueue(Printer &printer);

    Printer &printer() { return m_printer; }
    /// `done` gets what Printer::print() gives, on this thread, if `listener` still exists then.
    void submit(const PrinterSettings &settings, const PrintJob &job, QObject *listener, const Done &done);

private:
    struct Lane
    {
        std::atomic<qint64> submitted = 0;
        // Only for the pool's one thread.
        qint64 failedUpTo = 0;
        Error failure{};
        QThreadPool pool;
    };

    Printer &m_printer;
    Lane m_receipts;
    Lane m_tickets;
};

} // namespace evertill
