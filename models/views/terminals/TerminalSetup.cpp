#include "models/views/terminals/TerminalSetup.h"

#include "models/views/common/Problem.h"

#include <QSslCertificate>

namespace evertill {

TerminalSetup::TerminalSetup(Replica &replica, const Staff &staff, TerminalLine &line)
    : m_replica(replica), m_staff(staff), m_line(line)
{
    connect(&line, &TerminalLine::tested, this, [this](const Result<QString> &id) {
        tell(id ? QObject::tr("Terminal %1 answers.").arg(*id).simplified() : id.error().message, id.has_value());
    });
}

QString TerminalSetup::root() const
{
    return m_authority.isEmpty() ? QString() : QSslCertificate(m_authority).subjectDisplayName();
}

void TerminalSetup::load()
{
    m_saved = m_replica.read(TerminalSettings::read).value_or(m_saved);
    std::tie(m_protocol, m_address, m_terminalId, m_keyId, m_authority) =
        std::tie(m_saved.protocol, m_saved.address, m_saved.terminalId, m_saved.keyId, m_saved.authority);
    m_keyVersion = QString::number(m_saved.keyVersion);
    m_secret.clear();
    tell({}, false);
}

TerminalSettings TerminalSetup::typed() const
{
    bool isNumber = false;
    const int version = m_keyVersion.toInt(&isNumber);
    return {m_protocol,   m_address, m_secret.isEmpty() && hasSecret() ? m_saved.secret : m_secret,
            m_terminalId, m_keyId,   isNumber ? version : -1,
            m_authority};
}

QString TerminalSetup::save()
{
    return problemOf([&] {
        must(typed().save(m_replica, m_staff));
        load();
        emit saved();
    });
}

void TerminalSetup::test()
{
    tell(problemOf([&] {
             must(m_replica.read([&](Transaction &transaction) {
                 m_staff.mustBeManager(transaction, QObject::tr("change the card terminal"));
             }));
             m_line.test(must(typed().checked()));
         }),
         false);
}

void TerminalSetup::chooseRoot(const QString &path)
{
    tell(problemOf([&] { m_authority = readAuthority(path); }), false);
}

void TerminalSetup::tell(const QString &outcome, bool isGood)
{
    m_outcome = outcome;
    m_isGood = isGood;
    emit changed();
}

} // namespace evertill
