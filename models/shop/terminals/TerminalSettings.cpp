#include "models/shop/terminals/TerminalSettings.h"

#include "models/shop/selling/OpenBasket.h"
#include "sync/protocol/Limits.h"

#include <QFile>
#include <QRegularExpression>
#include <QSslCertificate>
#include <QUrl>

namespace evertill {

namespace {

QString addressWithPort(const QString &typed, int usualPort)
{
    const QUrl url("tcp://" + typed.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.port() == 0 || !url.userInfo().isEmpty() || url.hasQuery()
        || url.hasFragment() || !url.path().isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("Type the terminal's name or IP address, such as 192.168.1.40:%1.").arg(usualPort));
    return PeerAddress{url.host(), quint16(url.port(usualPort))}.toString();
}

bool matchesWhole(const QString &text, const QString &pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch();
}

} // namespace

TerminalSettings TerminalSettings::read(Transaction &transaction)
{
    const QJsonObject json =
        transaction.rows.select(u"card_terminals", "LIMIT 1").value(0).value(u"settings").toObject();
    const auto text = [&](QStringView name) { return json.value(name).toString(); };
    return {text(u"protocol"),
            text(u"address"),
            text(u"secret"),
            text(u"terminal_id"),
            text(u"key_id"),
            json.value(u"key_version").toInt(1),
            text(u"authority").toLatin1()};
}

Result<TerminalSettings> TerminalSettings::checked() const
{
    constexpr int zvtPort = 20'007;
    constexpr int adyenPort = 8443;
    return attempt([&]() -> TerminalSettings {
        if (!isSet())
            return {};
        if (protocol == zvtProtocol) {
            if (!matchesWhole(secret.trimmed(), "([0-9]{6})?"))
                refuse(ErrorCode::Invalid, QObject::tr("A ZVT terminal's password has six digits."));
            return {protocol, addressWithPort(address, zvtPort), secret.trimmed().rightJustified(6, u'0')};
        }
        if (protocol != adyenProtocol)
            refuse(ErrorCode::Invalid, QObject::tr("A terminal is zvt or adyen."));
        const QString endpoint = addressWithPort(address, adyenPort);
        if (!matchesWhole(terminalId.trimmed(), "[A-Za-z0-9]{1,20}-[A-Za-z0-9]{1,20}"))
            refuse(ErrorCode::Invalid,
                   QObject::tr("Type the terminal's id: its model and serial number, such as V400m-123456789."));
        if (keyId.trimmed().isEmpty() || secret.isEmpty() || keyVersion < 0)
            refuse(ErrorCode::Invalid, QObject::tr("Give the shared key's identifier, version and passphrase, as they "
                                                   "are set for this terminal at Adyen."));
        if (QSslCertificate::fromData(authority).isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("Choose the file of Adyen's root certificate for terminals."));
        return {protocol, endpoint, secret, terminalId.trimmed(), keyId.trimmed(), keyVersion, authority};
    });
}

Result<> TerminalSettings::save(Replica &replica, const Staff &staff) const
{
    return replica.write([&](Transaction &transaction) {
        const TerminalSettings wanted = must(checked());
        const TerminalSettings before = read(transaction);
        if (wanted == before)
            return;
        staff.mustBeManager(transaction, QObject::tr("change the card terminal"));
        // Its address may be put right, since that may be why it cannot be asked.
        if (wanted.protocol != before.protocol && hasTerminalJob(transaction))
            refuseForOpenAttempt();
        const QJsonObject json{{"protocol", wanted.protocol},
                               {"address", wanted.address},
                               {"secret", wanted.secret},
                               {"terminal_id", wanted.terminalId},
                               {"key_id", wanted.keyId},
                               {"key_version", wanted.keyVersion},
                               {"authority", QString::fromLatin1(wanted.authority)}};
        transaction.sql.run("DELETE FROM card_terminals");
        if (wanted.isSet())
            transaction.rows.put(u"card_terminals", {{"id", "own"}, {"settings", json}});
    });
}

QByteArray readAuthority(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, file.errorString()));
    const QByteArray bytes = file.read(limits::mebibyte);
    QByteArray pem;
    for (const QSslCertificate &each :
         QSslCertificate::fromData(bytes, bytes.contains("-----BEGIN") ? QSsl::Pem : QSsl::Der))
        pem += each.toPem();
    if (pem.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("%1 holds no certificate.").arg(path));
    return pem;
}

} // namespace evertill
