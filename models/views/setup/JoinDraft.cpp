#include "models/views/setup/JoinDraft.h"

#include "models/retail/Barcode.h"
#include "sync/peers/PeerAddress.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

void JoinDraft::setOpen(bool isOpen)
{
    if (isOpen == this->isOpen())
        return;
    m_titles = m_addresses = QStringList();
    m_nearby.reset();
    if (isOpen) {
        m_nearby = std::make_unique<Nearby>(PeerAddress::ownHost(), serverService);
        connect(m_nearby.get(), &Nearby::found, m_nearby.get(),
                [this](const Announcement &server, const QHostAddress &sender) { list(server, sender); });
        m_nearby->setLooking(true);
        m_nearby->start();
    }
    forgetScans();
    emit nearbyChanged();
}

void JoinDraft::forgetScans()
{
    m_scans = {};
    m_progress = m_problem = QString();
    emit changed();
}

void JoinDraft::list(const Announcement &server, const QHostAddress &sender)
{
    constexpr qsizetype mostListed = 10;
    const QString address = "https://" + PeerAddress{sender.toString(), server.port}.toString();
    if (m_addresses.contains(address) || m_addresses.size() == mostListed)
        return;
    m_addresses << address;
    m_titles << tr("%1 (%2)").arg(oneLine(server.title).left(28), sender.toString());
    emit nearbyChanged();
}

void JoinDraft::notice(const QString &text)
{
    if (const std::optional<Invitation> invitation = Invitation::fromLink(text))
        emit invited(invitation->server, invitation->code);
}

bool JoinDraft::scan(const QString &typed, const QString &byPosition)
{
    const QString digits = InvitationScans::couldBeOne(typed) ? typed : byPosition;
    constexpr qsizetype usualProductCode = 13;
    if (!InvitationScans::couldBeOne(digits) && !(typed.size() == usualProductCode && isGtin(typed)))
        return false;
    const auto whole = m_scans.add(digits);
    m_problem = whole ? QString() : whole.error().message;
    m_progress = m_scans.count() == 0
                     ? QString()
                     : tr("Barcodes read: %1 of %2. Scan the next.").arg(m_scans.countRead()).arg(m_scans.count());
    emit changed();
    if (const std::optional<Invitation> invitation = whole.value_or(std::nullopt))
        emit invited(invitation->server, invitation->code);
    return true;
}

} // namespace evertill
