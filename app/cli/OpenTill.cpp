#include "app/cli/OpenTill.h"

#include "models/schema/ShopSchema.h"

#include <QFileInfo>

namespace evertill {

namespace {
constexpr auto passphraseVariable = "EVERTILL_PASSPHRASE";
}

OpenTill::OpenTill(const Invocation &call, Opening opening) : m_call(call)
{
    const QString path = call.options.isSet("data") ? call.required("data") : DataFolder::usualPath();
    if (opening == Opening::CreateIfMissing || QFileInfo::exists(path))
        m_folder = must(DataFolder::hold(path, shopSchema(), Environment::system()));

    if (!m_folder || !m_folder->hasDatabase()) {
        if (opening != Opening::CreateIfMissing)
            refuse(ErrorCode::NotFound,
                   QObject::tr("There is no till in %1. Make one with \"init\" or \"join\".").arg(path));
        auto made = m_folder->create(chosenKeeper());
        if (!made && made.error().code == ErrorCode::KeyUnavailable && !call.options.isSet("key-file"))
            made.error().message += u' ' + QObject::tr("Add --passphrase or --key-file FILE.");
        m_replica = must(std::move(made));
        // At once, in case the command fails later; and not on standard output, which scripts write to logs.
        Terminal::tell(
            QObject::tr("Write down this till's recovery code, and keep it away from the till. It opens the data "
                        "if the key is ever lost.\n  %1")
                .arg(m_replica->source().key.recoveryCode()));
    } else if (opening == Opening::WithRecoveryCode) {
        const QString code = must(Terminal::secret("EVERTILL_RECOVERY_CODE", QObject::tr("Recovery code")));
        m_replica = must(m_folder->recover(code, chosenKeeper()));
    } else {
        m_replica = openExisting();
    }
}

Staff OpenTill::signInUser()
{
    const QString email = m_call.required("user");
    shop();
    return must(signIn(*m_replica, m_transport, email, askPassword(email)));
}

KeyKeeper OpenTill::chosenKeeper() const
{
    if (m_call.options.isSet("key-file") && m_call.options.isSet("passphrase"))
        throw UsageMistake(QObject::tr("Give --key-file or --passphrase, not both."));
    if (m_call.options.isSet("key-file"))
        return {KeyKeeper::Kind::File, m_call.required("key-file")};
    if (m_call.options.isSet("passphrase"))
        return {KeyKeeper::Kind::Passphrase,
                must(Terminal::newSecret(passphraseVariable, QObject::tr("New passphrase")))};
    return {};
}

std::unique_ptr<Replica> OpenTill::openExisting() const
{
    auto opened = m_folder->open(m_call.options.value("key-file"), {});
    if (!opened && opened.error().code == ErrorCode::PassphraseNeeded)
        opened = m_folder->open({}, must(Terminal::secret(passphraseVariable, QObject::tr("Passphrase"))));
    return must(std::move(opened));
}

QString askPassword(const QString &email)
{
    return must(Terminal::secret("EVERTILL_PASSWORD", QObject::tr("Password for %1").arg(email)));
}

} // namespace evertill
