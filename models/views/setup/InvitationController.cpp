#include "models/views/setup/InvitationController.h"

#include "models/shop/setup/InvitationSlip.h"

#include <QClipboard>
#include <QGuiApplication>

namespace evertill {

InvitationController::InvitationController(const ShopProfile &shop, Session &session, const TillListModel &tills,
                                           PrintController &printing)
    : m_shop(shop), m_session(session), m_tills(tills), m_printing(printing)
{}

QString InvitationController::code() const
{
    return (m_made.code.left(23) + u'\n' + m_made.code.mid(24)).trimmed();
}

void InvitationController::invite(const QString &storeCode)
{
    const auto made = std::make_shared<Invitation>();
    m_session.run(
        [storeCode, made](const BackgroundTask::Tools &tools, const Staff &owner) {
            *made = must(inviteTill(tools.replica, tools.transport, owner, storeCode));
        },
        [this, made, store = storeCode.trimmed().toUpper()](const QString &problem) {
            m_made = *made;
            m_problem = problem;
            if (problem.isEmpty() && made->isOnlyForThisComputer())
                m_problem = tr(
                    "No other computer can reach that address. Either this computer is not on the shop's network, or the server listens only to this computer.");
            m_terms = (store == m_shop.storeCode || m_tills.hasStore(store)
                           ? tr("It lets one till into %1, until %2.")
                           : tr("It lets one till in, as the first of a new store %1, until %2."))
                          .arg(store, m_shop.dateAndTime(made->expiresAt));
            emit changed();
        });
}

void InvitationController::copy()
{
    QGuiApplication::clipboard()->setText(m_made.link());
    m_isCopied = true;
    emit changed();
}

void InvitationController::printSlip()
{
    m_printing.printOrSave(tr("Invitation"), layOutInvitation(m_made, m_terms, m_shop, m_printing.columns()));
}

void InvitationController::forget()
{
    m_made = {};
    m_problem.clear();
    m_isCopied = false;
    emit changed();
}

} // namespace evertill
