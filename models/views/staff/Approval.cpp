#include "models/views/staff/Approval.h"

#include "models/shop/staff/Pins.h"
#include "models/views/common/Problem.h"

namespace evertill {

bool Approval::run(const QString &request, const Work &work, const Outcome &later)
{
    const Result<> alone = attempt([&] { work({}); });
    if (alone || alone.error().approver == Role::Nobody) {
        must(alone);
        return true;
    }
    m_managers = pinChoices(m_replica, alone.error().approver);
    m_takesOwner = alone.error().approver == Role::Owner;
    m_request = request.isEmpty() ? alone.error().message : request;
    m_problem.clear();
    std::tie(m_work, m_later) = std::tie(work, later);
    ++m_requestNumber;
    emit managersChanged();
    emit changed();
    return false;
}

void Approval::answer(const QString &staffId, const QString &pin)
{
    if (!m_work)
        return;
    // A PIN that is typed while the last is being checked takes its turn.
    if (m_check.isRunning()) {
        m_next = {staffId, pin};
        return;
    }
    m_check.start(
        m_replica,
        [staffId, pin](const BackgroundTask::Tools &tools) { return must(signInWithPin(tools.replica, staffId, pin)); },
        [this, number = m_requestNumber](const Result<Staff> &manager) {
            if (m_work && number == m_requestNumber)
                conclude(manager);
            if (const auto next = std::exchange(m_next, std::nullopt))
                answer(next->first, next->second);
        });
}

void Approval::conclude(const Result<Staff> &manager)
{
    if (!manager) {
        m_problem = manager.error().message;
        emit changed();
        return;
    }
    const Work work = m_work;
    const Outcome later = m_later;
    dismiss();
    later(problemOf([&] { work(*manager); }));
}

void Approval::dismiss()
{
    m_next.reset();
    if (!std::exchange(m_work, nullptr))
        return;
    m_request.clear();
    emit changed();
}

QVariantList pinChoices(Replica &replica, Role least)
{
    QVariantList choices;
    // If they cannot be read, a password is still offered.
    std::ignore = replica.read([&](Transaction &transaction) {
        for (const PinHolder &holder : pinHolders(transaction, least))
            choices << QVariantMap{{"id", holder.id},
                                   {"name", holder.name},
                                   {"detail", holder.isLocked ? QObject::tr("PIN locked") : roleInWords(holder.role)}};
    });
    return choices;
}

} // namespace evertill
