#pragma once

#include "models/shop/selling/Printer.h"

#include <QObject>
#include <QThreadPool>

#include <atomic>

namespace evertill {

/// Prints jobs in order, off the window's thread. When one fails, those behind it fail with it and nothing is tried
/// again: a drawer must not spring open, nor old receipts pour out, when a printer comes back.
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
    Printer &m_printer;
    std::atomic<qint64> m_submitted = 0;
    // Only for the pool's one thread.
    qint64 m_failedUpTo = 0;
    Error m_failure{};
    QThreadPool m_pool;
};

} // namespace evertill
