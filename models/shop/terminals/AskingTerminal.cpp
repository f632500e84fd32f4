#include "models/shop/terminals/TerminalJob.h"

#include "sync/protocol/Log.h"

namespace evertill {

namespace {

class TerminalAsker
{
public:
    TerminalAsker(Replica &replica, const TerminalMaker &make, const TerminalControls &controls, TerminalJob job)
        : m_replica(replica), m_make(make), m_controls(controls), m_job(std::move(job))
    {}

    void run(Asking asking)
    {
        if (!m_job.results.isEmpty() && m_job.isInDoubt())
            m_job.results.removeLast();
        while (m_job.results.size() < m_job.orders.size()
               && (m_job.results.isEmpty() || m_job.results.last().verdict == TerminalResult::Paid)) {
            const TerminalOrder order = m_job.orders.at(m_job.results.size());
            m_job.results << (asking == Asking::First ? perform(order) : recover(order));
            if (!m_job.isInDoubt())
                m_job.note = {};
            save();
        }
    }

private:
    void save()
    {
        must(m_replica.writeWithReserve([&](Transaction &transaction) { m_job.save(transaction); }));
    }

    void noteBreak(const Error &error) const
    {
        if (m_controls.isStopped())
            throw Refusal(error);
        // Not its message, which may hold the terminal's own words.
        logEvent("An exchange with the card terminal broke off.");
    }

    TerminalResult perform(const TerminalOrder &order)
    {
        const Result<TerminalResult> result = attempt([&] {
            return openTerminal(m_replica, m_make, m_controls)->perform(order, [this](const QJsonObject &note) {
                m_job.note = note;
                save();
            });
        });
        if (result)
            return *result;
        noteBreak(result.error());
        if (!m_job.note.isEmpty())
            return recover(order);
        return {.verdict = TerminalResult::NotPaid,
                .message = result.error().message,
                .isUnreachable = result.error().code != ErrorCode::Cancelled};
    }

    TerminalResult recover(const TerminalOrder &order)
    {
        if (m_job.note.isEmpty())
            return {TerminalResult::NotPaid, QObject::tr("The terminal was never asked.")};
        m_controls.show(QObject::tr("Asking the terminal what happened…"));
        const Result<TerminalResult> result =
            attempt([&] { return openTerminal(m_replica, m_make, m_controls)->recover(order, m_job.note); });
        if (!result) {
            noteBreak(result.error());
            return {TerminalResult::Unknown, result.error().message};
        }
        // A copy of this till may have used the same terminal since.
        if (result->verdict == TerminalResult::Paid && isInAnotherSale(result->record))
            return {TerminalResult::Unknown, QObject::tr("The terminal's last payment belongs to another sale.")};
        if (result->verdict == TerminalResult::Paid && mayBeOnServer())
            return {TerminalResult::Unknown,
                    QObject::tr("This till has been restored from a backup, and its server may have that receipt "
                                "already. Let it sync, and then ask the terminal again."),
                    result->record, result->tip};
        return *result;
    }

    bool mayBeOnServer()
    {
        return must(m_replica.read([&](Transaction &transaction) {
            const QString restoration = transaction.meta.text(LocalMeta::Restoration);
            return transaction.meta.hasServer() && !restoration.isEmpty() && restoration != m_job.restoration;
        }));
    }

    bool isInAnotherSale(const TerminalRecord &record)
    {
        return must(m_replica.read([&](Transaction &transaction) {
            return transaction.sql
                .value("SELECT 1 FROM payments WHERE terminal_key = ? COLLATE NOCASE AND sale_id <> ?",
                       {record.key(), m_job.saleId})
                .isValid();
        }));
    }

    Replica &m_replica;
    const TerminalMaker &m_make;
    const TerminalControls &m_controls;
    TerminalJob m_job;
};

} // namespace

void askTerminal(Replica &replica, const TerminalMaker &make, const TerminalControls &controls, Asking asking)
{
    if (const std::optional<TerminalJob> job = must(replica.read(TerminalJob::find)))
        TerminalAsker(replica, make, controls, *job).run(asking);
}

} // namespace evertill
