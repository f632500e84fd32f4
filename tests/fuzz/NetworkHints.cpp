#include "models/shop/staff/Invitation.h"
#include "sync/nearby/DnsMessage.h"
#include "tests/fuzz/Targets.h"

namespace evertill {

namespace {

/// As a multicast packet, and as lines that a scanner sends.
void readNetworkHint(const QByteArray &input)
{
    const DnsMessage message = DnsMessage::read(input);
    Q_ASSERT(message.questions.size() + message.announcements.size() <= input.size());
    for (const Announcement &each : message.announcements)
        Q_ASSERT(each.title.size() <= 200);
    InvitationScans scans;
    for (const QString &scan : QString::fromUtf8(input).split(u'\n')) {
        if (const std::optional<Invitation> read = scans.add(scan).value_or(std::nullopt))
            Q_ASSERT(Invitation::fromLink("https://a#" + read->code));
    }
}

} // namespace

FuzzTarget nearbyTarget()
{
    return {readNetworkHint, [] {
                return QByteArrayList{
                    DnsMessage::asking(tillService),
                    DnsMessage::announcing({serverService, "a", 8471, "Corner Shop"}, QHostAddress("10.0.0.1")),
                    Invitation{"https://10.0.0.1:8471", QString(40, u'7')}.barcodes(42).join(u'\n').toUtf8()};
            }};
}

} // namespace evertill
