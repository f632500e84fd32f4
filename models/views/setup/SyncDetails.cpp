#include "models/views/setup/SyncDetails.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/ListInWords.h"
#include "models/shop/common/Plural.h"
#include "models/shop/reports/WeeklySums.h"
#include "models/shop/setup/TillBackups.h"
#include "models/shop/shifts/EndOfDay.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/staff/Tills.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/carrying/StoreTill.h"
#include "sync/replica/outbox/Outbox.h"
#include <numeric>

namespace evertill {

namespace {

QString waitingInWords(Transaction &transaction)
{
    QMap<QString, qint64> pending = Outbox(transaction).pendingByKind();
    QStringList parts;
    const auto say = [&](qint64 count, const QString &one, const QString &many) {
        if (count > 0)
            parts << plural(count, one, many);
    };
    say(pending.take(saleEntry), QObject::tr("1 sale or refund"), QObject::tr("%L1 sales and refunds"));
    say(pending.take(shiftEntry), QObject::tr("1 shift record"), QObject::tr("%L1 shift records"));
    say(pending.take("catalogue"), QObject::tr("1 change to products"), QObject::tr("%L1 changes to products"));
    say(pending.take("customer"), QObject::tr("1 change to customers"), QObject::tr("%L1 changes to customers"));
    say(std::accumulate(pending.cbegin(), pending.cend(), qint64(0)), QObject::tr("1 other change"),
        QObject::tr("%L1 other changes"));
    return parts.isEmpty() ? QString() : QObject::tr("This till has still to send %1.").arg(listInWords(parts));
}

QString copiesInWords(Transaction &transaction)
{
    const qint64 lastSale = Outbox(transaction).lastPending(saleEntry);
    if (lastSale == 0)
        return {};
    if (const qint64 single = countSingleCopies(transaction, saleEntry); single > 0)
        return plural(single, QObject::tr("1 sale is on this till only."),
                      QObject::tr("%L1 sales are on this till only."));
    const QMap<QString, PeerContact> contacts = PeerContact::all(transaction);
    QStringList holders;
    for (const StoreTill &till : StoreTill::all(transaction)) {
        if (!till.isRevoked && contacts.value(till.id).holdsThrough >= lastSale)
            holders << till.name;
    }
    return QObject::tr("This till's unsent sales are also on %1.").arg(listInWords(holders));
}

QString carriedInWords(Transaction &transaction)
{
    const QStringList ids = CarriedEntries(transaction).waitingOrigins();
    QStringList names;
    for (const StoreTill &till : StoreTill::all(transaction)) {
        if (ids.contains(till.id))
            names << till.name;
    }
    return names.isEmpty() ? QString()
                           : QObject::tr("This till holds unsent work of %1, and will send it to the server.")
                                 .arg(listInWords(names));
}

} // namespace

SyncDetails::SyncDetails(Replica &replica, const ShopProfile &shop, const Staff &staff, SyncController &sync)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sync(sync)
{
    connect(&sync, &SyncController::changed, this, &SyncDetails::refresh);
    watchTables(replica, this, {"sync_peers"});
    askAfterTills();
}

void SyncDetails::setShowing(bool showing)
{
    m_isShowing = showing;
    if (!m_isVerifying)
        m_verification.clear();
    refresh();
}

void SyncDetails::askAfterTills()
{
    if (!m_sync.joined() || std::exchange(m_isAskingAfterTills, true))
        return;
    m_sync.runErrand(
        this,
        [](Replica &replica, const ServerLink &link) {
            const QJsonObject reply = must(link.get("/devices"));
            must(replica.write([&](Transaction &transaction) {
                transaction.meta.set(LocalMeta::KnownDevices, QString::fromUtf8(toJsonText(reply)));
            }));
        },
        [this](const Result<> &) {
            m_isAskingAfterTills = false;
            refresh();
        });
}

void SyncDetails::checkToday()
{
    m_verification = problemOf([this] { must(m_replica.write(askForEndOfDay)); });
    m_sync.syncNow();
    refresh();
}

void SyncDetails::dismissDayProblem()
{
    m_dismissed = m_dayProblem;
    emit changed();
}

void SyncDetails::verify(bool repairs)
{
    if (m_isVerifying || !m_sync.joined())
        return;
    m_isVerifying = true;
    m_verification = tr("Comparing, as soon as the server answers…");
    const auto found = std::make_shared<Verification>();
    m_sync.runErrand(
        this,
        [found, repairs](Replica &replica, const ServerLink &link) {
            *found = must(verifyTill(replica, link, repairs ? Verifier::Mode::Repair : Verifier::Mode::Compare));
        },
        [this, found](const Result<> &outcome) {
            m_isVerifying = false;
            m_verification = outcome ? found->describe() : outcome.error().message;
            m_needsRepair = std::ranges::any_of(found->tables, [&](const TableCheck &check) {
                return check.wrong > check.mended || (check.onlyHere > 0 && !found->hasRepaired);
            });
            emit changed();
        });
    m_sync.syncNow();
    emit changed();
}

QString SyncDetails::keepDays(const QString &typed)
{
    return problemOf([&] {
        must(m_replica.write([&](Transaction &transaction) {
            m_staff.mustBeManager(transaction, tr("change what this till keeps"));
            KeptData{.days = m_shop.format().plain(typed).toInt()}.save(transaction);
        }));
        m_sync.noteLocalChange();
    });
}

QString SyncDetails::listening() const
{
    const TillSharing &sharing = m_sync.sharing();
    return sharing.addresses().isEmpty()
               ? sharing.problem()
               : tr("This till's address for sharing: %1").arg(sharing.addresses().join(", "));
}

QString SyncDetails::saveOtherTills(const QString &typed)
{
    return problemOf([&] {
        QStringList addresses;
        for (const QString &each : QString(typed).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts))
            addresses << must(PeerAddress::parse(each)).toString();
        must(m_replica.write([&](Transaction &transaction) {
            m_staff.mustBeManager(transaction, tr("change this till's settings"));
            device::setSetting(transaction, device::otherTills, addresses.join(u' '));
        }));
        refresh();
    });
}

QString SyncDetails::chooseBackupFolder(const QString &path)
{
    const Result<> chosen =
        evertill::chooseBackupFolder(m_replica, m_staff, path.trimmed().isEmpty() ? QString() : Paths::resolved(path));
    if (chosen)
        m_sync.backups()->backUpNow();
    return chosen ? QString() : chosen.error().message;
}

void SyncDetails::refresh()
{
    // The chip already says so if the replica cannot be read.
    std::ignore = m_replica.read([this](Transaction &transaction) {
        m_daysKept = KeptData::read(transaction).days;
        m_copies = shares() ? copiesInWords(transaction) : QString();
        readDays(transaction);
        if (m_isShowing)
            readLists(transaction);
    });
    emit changed();
}

void SyncDetails::readDays(Transaction &transaction)
{
    const QList<DayCheck> checks = pastDayChecks(transaction, m_shop.rules.currency, m_isShowing ? 60 : 1);
    const auto dayName = [this](const DayCheck &check) {
        return m_shop.rules.locale.toString(QDate::fromString(check.businessDay, Qt::ISODate), QLocale::LongFormat);
    };
    QList<TextListModel::Line> lines;
    for (const DayCheck &check : checks)
        lines << TextListModel::Line{
            dayName(check), check.describe(m_shop) + u' ' + tr("Checked %1.").arg(m_shop.dateAndTime(check.checkedAt)),
            !check.problem.isEmpty()};
    m_days.show(lines);

    const DayCheck last = checks.value(0);
    const QString outcome = checks.isEmpty() ? QString() : dayName(last) + ": " + last.describe(m_shop);
    m_dayIsDue = m_sync.joined() && endOfDayIsDue(transaction);
    m_dayOutcome = m_dayIsDue
                       ? tr("The day's sales have not been checked against the server yet. The till keeps trying.")
                       : outcome;
    m_dayIsProven = !m_dayIsDue && last.problem.isEmpty();
    m_dayProblem = last.problem.isEmpty() ? QString() : outcome;
}

void SyncDetails::readLists(Transaction &transaction)
{
    m_waiting = m_sync.joined() ? waitingInWords(transaction) : QString();
    m_carried = carriedInWords(transaction);
    QList<TextListModel::Line> failures;
    for (const SyncFailure &failure : recentFailures(transaction))
        failures << TextListModel::Line{m_shop.dateAndTime(failure.happenedAt), failure.message};
    m_failures.show(failures);
    m_otherTills = device::setting(transaction, device::otherTills);
    readTills(transaction);
}

void SyncDetails::readTills(Transaction &transaction)
{
    using namespace std::chrono_literals;
    const QJsonObject known = fromJsonText(transaction.meta.text(LocalMeta::KnownDevices).toUtf8()).toObject();
    const Instant asOf = parseInstant(known.value(u"server_time").toString());
    QList<TextListModel::Line> tills;
    // By name: what this till has heard of each by itself.
    QMap<QString, QString> heard;
    const QMap<QString, PeerContact> contacts = PeerContact::all(transaction);
    for (const StoreTill &till : shares() ? StoreTill::all(transaction) : QList<StoreTill>()) {
        if (till.name != m_shop.tillCode() && !till.isRevoked)
            heard.insert(till.name,
                         m_sync.sharing().peerIds().contains(till.id) ? tr("Sharing now.")
                         : contacts.contains(till.id)
                             ? tr("Last heard here %1.").arg(m_shop.dateAndTime(contacts.value(till.id).heardAt))
                             : tr("Never heard here."));
    }
    for (const Till &till : tillsIn(known)) {
        tills << TextListModel::Line{till.code == m_shop.tillCode() ? tr("%1 (this till)").arg(till.title())
                                                                    : till.title(),
                                     (heard.take(till.code) + u'\n' + till.describe(m_shop)).trimmed(),
                                     till.access == u"active" && asOf - till.lastSeen > 24h};
    }
    for (auto till = heard.cbegin(); till != heard.cend(); ++till)
        tills << TextListModel::Line{till.key(), *till};
    m_tills.show(tills);
}

} // namespace evertill
