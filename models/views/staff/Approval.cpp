#include "models/views/staff/Approval.h"

#include "models/shop/staff/Pins.h"

namespace evertill {

void Approval::ask(const QString &request, const Listener &listener)
{
    if (request.isEmpty() || m_staff.isManager()) {
        listener({});
        return;
    }
    m_managers = pinChoices(m_replica, Role::Manager);
    m_request = request;
    m_problem.clear();
    m_listener = listener;
    emit managersChanged();
    emit changed();
}

void Approval::answer(const QString &staffId, const QString &pin)
{
    if (!m_listener)
        return;
    const Result<Staff> manager = signInWithPin(m_replica, staffId, pin);
    if (!manager) {
        m_problem = manager.error().message;
        emit changed();
        emit refused();
        return;
    }
    const Listener listener = m_listener;
    dismiss();
    listener(*manager);
}

void Approval::dismiss()
{
    if (!std::exchange(m_listener, nullptr))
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
