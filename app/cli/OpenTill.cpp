#include "app/cli/OpenTill.h"

#include "models/schema/ShopSchema.h"

#include "app/cli/FigureOutput.h"
#include "models/shop/common/Stores.h"
#include "models/shop/selling/SalesBook.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/shop/setup/AfterRebuild.h"
#include "models/shop/staff/Pins.h"
#include "sync/client/ServerLink.h"
#include "sync/client/SyncStatus.h"

#include <QFileInfo>

namespace evertill {

namespace {
constexpr auto passphraseVariable = "EVERTILL_PASSPHRASE";
}

OpenTill::OpenTill(const Invocation &call, Opening opening) : m_call(call)
{
    const QString path = call.options.isSet("data") ? call.required("data") : DataFolder::usualPath();
    if (opening == Opening::CreateIfMissing || opening == Opening::FromBackup || QFileInfo::exists(path)) {
        m_folder = must(DataFolder::hold(path, shopSchema(), Environment::system()));
        m_folder->rebuildIfDamaged(
            [](Replica &replica, const Rebuilt &rebuilt) { Terminal::tell(finishRebuild(replica, rebuilt)); });
    }
    const auto askRecoveryCode = [] {
        return must(Terminal::secret("EVERTILL_RECOVERY_CODE", QObject::tr("Recovery code")));
    };

    if (opening == Opening::FromBackup) {
        const QString code = askRecoveryCode();
        m_replica = must(m_folder->restore(call.arguments.first(), code, chosenKeeper()));
    } else if (!m_folder || !m_folder->hasDatabase()) {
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
        const QString code = askRecoveryCode();
        m_replica = must(m_folder->recover(code, chosenKeeper()));
    } else {
        m_replica = openExisting();
    }
}

Staff OpenTill::signInUser(SignInFor purpose)
{
    const QString email = m_call.required("user");
    shop();
    if (!m_call.options.isSet("pin"))
        return must(signIn(*m_replica, m_transport, email, askPassword(email), purpose));
    const QString pin = must(Terminal::secret("EVERTILL_PIN", QObject::tr("PIN of %1").arg(email)));
    // A sale must know whether the till is offline, and a PIN asks nobody.
    if (const auto link = ServerLink::of(*m_replica, m_transport)) {
        const auto reply = link->get("/devices", {}, nullptr, limits::signInTimeout);
        noteIfPossible(*m_replica, [&](Transaction &transaction) {
            recordContact(transaction, reply ? Result<>() : failure(reply.error()));
        });
    }
    return must(signInWithPin(*m_replica, person(email).id, pin));
}

Staff OpenTill::signInManager(const QString &deed, SignInFor purpose)
{
    Staff staff = signInUser(purpose);
    must(m_replica->read([&](Transaction &transaction) { staff.mustBeManager(transaction, deed); }));
    return staff;
}

Staff OpenTill::signInReader(const QString &deed)
{
    Staff staff = signInUser();
    must(m_replica->read([&](Transaction &transaction) { staff.mustBeAbleToReadBooks(transaction, deed); }));
    return staff;
}

Approver OpenTill::approver()
{
    if (!m_call.options.isSet("approver"))
        return std::nullopt;
    const Person manager = person(m_call.required("approver"));
    return must(
        signInWithPin(*m_replica, manager.id,
                      must(Terminal::secret("EVERTILL_APPROVER_PIN", QObject::tr("PIN of %1").arg(manager.name)))));
}

Person OpenTill::person(const QString &who)
{
    QList<Person> named = must(m_replica->read(listPeople));
    named.removeIf([&](const Person &each) {
        return who.isEmpty()
               || (each.id != who && each.email != normalEmail(who)
                   && each.name.compare(who, Qt::CaseInsensitive) != 0);
    });
    if (named.isEmpty())
        refuse(ErrorCode::NotFound,
               QObject::tr("This till knows nobody called %1. If they are new, sync first.").arg(who));
    if (named.size() > 1)
        refuse(ErrorCode::Invalid, QObject::tr("Several people are called %1. Give an email or an id.").arg(who));
    return named.first();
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

Product OpenTill::product(const QString &sku)
{
    const auto found =
        must(m_replica->read([&](Transaction &transaction) { return Catalogue(transaction).bySku(sku); }));
    if (!found)
        refuse(ErrorCode::NotFound, QObject::tr("No product has the SKU \"%1\".").arg(sku.left(80)));
    return *found;
}

Customer OpenTill::customer(const QString &id)
{
    const auto found = must(m_replica->read([&](Transaction &transaction) { return findCustomer(transaction, id); }));
    if (!found)
        refuse(ErrorCode::NotFound, QObject::tr("No customer has the id %1.").arg(id.left(60)));
    return *found;
}

QString OpenTill::saleId(const QString &receipt, const Staff &staff, const Approver &approver, bool asksServer)
{
    QStringList ids =
        must(m_replica->read([&](Transaction &transaction) { return SalesBook(transaction, {}).idsFor(receipt); }));
    const bool hasServer = must(m_replica->read([](Transaction &transaction) { return transaction.meta.hasServer(); }));
    if (ids.isEmpty() && asksServer && hasServer) {
        for (const ListedSale &sale : borrowSales(*m_replica, m_transport, staff, approver, receipt))
            ids << sale.id;
        if (ids.isEmpty())
            refuse(ErrorCode::NotFound,
                   QObject::tr("The server has no receipt %1. Its till may not have synced yet.").arg(receipt));
    }
    if (ids.isEmpty())
        refuse(ErrorCode::NotFound,
               (hasServer && isOfOtherStore(receipt, shop())
                    ? QObject::tr("%1 is another store's receipt. Add --any-store to ask the server for it.")
                    : QObject::tr("This till holds no receipt %1. If another till made it, sync first."))
                   .arg(receipt));
    if (ids.size() > 1)
        refuse(ErrorCode::Invalid,
               QObject::tr("Several sales have that number. Name one by its id: %1.").arg(ids.join(", ")));
    return ids.first();
}

std::pair<Staff, ReportScope> OpenTill::reader()
{
    ReportScope scope{dayOption(m_call, "from"), dayOption(m_call, "to"),
                      m_call.options.isSet("server") || m_call.options.isSet("store")};
    const Staff staff = signInUser(scope.asksServer ? SignInFor::Server : SignInFor::Till);
    if (!scope.to.isValid())
        scope.to = shop().businessDate(m_replica->environment().clock.now());
    if (m_call.options.isSet("store"))
        scope.storeId = storeId(m_call.options.value("store"));
    return {staff, scope};
}

QString OpenTill::storeAsked()
{
    return m_call.options.isSet("store") ? storeId(m_call.options.value("store")) : shop().storeId;
}

QString OpenTill::storeId(const QString &code)
{
    for (const ListLine &store : must(m_replica->read(listStores))) {
        if (store.figure == code.toUpper())
            return store.key;
    }
    refuse(ErrorCode::NotFound, QObject::tr("This shop has no store \"%1\".").arg(code.left(40)));
}

} // namespace evertill
