#include "models/shop/staff/Invitation.h"

#include "models/shop/staff/Tills.h"
#include "sync/client/HttpTransport.h"
#include "sync/client/ServerLink.h"
#include "sync/nearby/PrivateNetwork.h"
#include "sync/peers/PeerAddress.h"
#include "sync/protocol/Base32.h"
#include "sync/protocol/Codes.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace evertill {

namespace {

constexpr qsizetype invitationCodeBytes = 25;
constexpr qsizetype checkBytes = 2;
constexpr auto secureScheme = "https://";

QByteArray checkOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).left(checkBytes);
}

/// A server on this very computer is tried at each of the computer's own addresses.
QUrl addressForOthers(Replica &replica, Transport &transport, const QByteArray &pin)
{
    QUrl known(
        must(replica.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::ServerUrl); })));
    for (const OwnNetwork &network :
         isLoopback(known) ? OwnNetwork::reaching(PeerAddress::ownHost()) : QList<OwnNetwork>()) {
        QUrl address = known;
        address.setScheme("https");
        address.setHost(network.address.toString());
        if (ServerLink(transport, replica.environment().clock, address, {}, pin)
                .get("/health", {}, nullptr, std::chrono::seconds(3)))
            return address;
    }
    return known;
}

} // namespace

bool Invitation::isOnlyForThisComputer() const
{
    return isLoopback(QUrl(server));
}

std::optional<Invitation> Invitation::fromLink(const QString &text)
{
    static const QRegularExpression form(R"((https?://[^\s#]+)#((?:\w{5}-){7}\w{5}))");
    const QRegularExpressionMatch match = form.match(text);
    return match.hasMatch() ? std::optional(Invitation{match.captured(1), match.captured(2)}) : std::nullopt;
}

QStringList Invitation::barcodes(qsizetype mostDigits) const
{
    QByteArray bytes = fromBase32(code).value_or(QByteArray()).leftJustified(invitationCodeBytes, '\0', true)
                       + (server.startsWith(secureScheme) ? server.mid(qstrlen(secureScheme)) : server).toUtf8();
    // Code 128 takes digits in pairs, and four bytes make five pairs.
    while ((bytes.size() + checkBytes) % 4 != 0)
        bytes += ' ';
    bytes += checkOf(bytes);
    QString digits;
    for (qsizetype place = 0; place < bytes.size(); place += 2)
        digits += QString::number(uchar(bytes.at(place)) * 256 + uchar(bytes.at(place + 1))).rightJustified(5, u'0');

    const qsizetype pairs = digits.size() / 2;
    const qsizetype pairsEach = mostDigits / 2 - 1;
    const qsizetype count = (pairs + pairsEach - 1) / pairsEach;
    QStringList texts;
    for (qsizetype part = 0; part < count && count <= 9; ++part) {
        const qsizetype from = 2 * (pairs * part / count);
        texts << QString::number(part + 1) + QString::number(count)
                     + digits.mid(from, 2 * (pairs * (part + 1) / count) - from);
    }
    return texts;
}

bool InvitationScans::couldBeOne(const QString &scan)
{
    // Longer than any product's code.
    static const QRegularExpression form(R"(\A[1-9]{2}[0-9]{14,4000}\z)");
    return form.match(scan).hasMatch() && scan.at(0) <= scan.at(1);
}

Result<std::optional<Invitation>> InvitationScans::add(const QString &scan)
{
    if (!couldBeOne(scan))
        return failure(ErrorCode::Invalid, QObject::tr("That barcode is not an invitation's."));
    if (m_parts.size() != scan.at(1).digitValue())
        m_parts = QStringList(scan.at(1).digitValue(), QString());
    m_parts[scan.at(0).digitValue() - 1] = scan.mid(2);
    if (countRead() < count())
        return std::nullopt;

    const QString digits = std::exchange(m_parts, {}).join(QString());
    QByteArray bytes;
    for (qsizetype place = 0; place < digits.size(); place += 5) {
        const uint two = digits.mid(place, 5).toUInt();
        bytes.append(char(two >> 8U)).append(char(two));
    }
    if (bytes.size() <= invitationCodeBytes + checkBytes || !bytes.endsWith(checkOf(bytes.chopped(checkBytes))))
        return failure(ErrorCode::Invalid,
                       QObject::tr("Those barcodes are not all of one invitation. Scan each of one slip's again."));
    const QString address = QString::fromUtf8(bytes.chopped(checkBytes).mid(invitationCodeBytes)).trimmed();
    return Invitation{address.contains("://") ? address : secureScheme + address,
                      toBase32(bytes.left(invitationCodeBytes), 5)};
}

Result<Invitation> inviteTill(Replica &replica, Transport &transport, const Staff &owner, const QString &storeCode)
{
    return attempt([&] {
        const QJsonObject reply =
            askAboutTills(owner, replica, transport, "/devices/invite", {{"store", must(parseStoreCode(storeCode))}});
        const QString code = reply.value(u"code").toString();
        return Invitation{addressForOthers(replica, transport, pinInCode(code)).toString(), code,
                          parseInstant(reply.value(u"expires_at").toString())};
    });
}

} // namespace evertill
