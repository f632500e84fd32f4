#include "models/views/staff/Session.h"

#include "models/shop/staff/People.h"
#include "models/shop/staff/Pins.h"
#include "models/views/common/TableWatch.h"
#include "sync/replica/database/RunningTime.h"

#include <QCoreApplication>

namespace evertill {

Session::Session(Replica &replica, const ShopProfile &shop, Staff &staff)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_lastInput(uptime()), m_lastReview(uptime())
{
    watchTables(replica, this, {"staff", "staff_pins"}, [this] { checkStanding(); });
    QCoreApplication::instance()->installEventFilter(this);
    connect(&m_ticker, &QTimer::timeout, this, &Session::tick);
    m_ticker.start(std::chrono::seconds(1));
}

void Session::withPassword(const QJSValue &then)
{
    if (gavePassword())
        then.call();
    else
        askPassword([then] { then.call(); }, SignInFor::Till);
}

void Session::askPassword(const std::function<void()> &then, SignInFor purpose)
{
    m_purpose = purpose;
    m_afterPassword = then;
    m_problem.clear();
    emit changed();
}

void Session::confirm(const QString &password)
{
    if (busy())
        return;
    m_task.start(
        m_replica,
        [email = m_staff.email, password, purpose = m_purpose](const BackgroundTask::Tools &tools) {
            return must(signIn(tools.replica, tools.transport, email, password, purpose));
        },
        [this](const Result<Staff> &confirmed) {
            const bool isThem = confirmed && confirmed->id == m_staff.id;
            m_problem = isThem      ? QString()
                        : confirmed ? tr("That is somebody else's password.")
                                    : confirmed.error().message;
            const std::function<void()> then = isThem ? std::exchange(m_afterPassword, nullptr) : nullptr;
            if (isThem)
                noteSignIn(*confirmed);
            emit changed();
            if (then)
                then();
        });
    emit changed();
}

void Session::noteSignIn(const Staff &confirmed)
{
    if (confirmed.id != m_staff.id)
        return;
    m_staff.gavePassword = true;
    m_staff.token = confirmed.token;
}

void Session::dismiss()
{
    m_task.cancel();
    askPassword(nullptr);
}

void Session::run(const Errand &errand, const Outcome &done)
{
    if (busy())
        return;
    m_task.start(
        m_replica, [errand, staff = m_staff](const BackgroundTask::Tools &tools) { errand(tools, staff); },
        [this, errand, done](const Result<> &outcome) {
            emit changed();
            if (!outcome && outcome.error().code == ErrorCode::PasswordNeeded)
                askPassword([this, errand, done] { run(errand, done); });
            else
                done(outcome ? QString() : outcome.error().message);
        });
    emit changed();
}

void Session::checkStanding()
{
    m_lastReview = uptime();
    Role role = m_staff.role;
    const Result<> standing = m_replica.read([&](Transaction &transaction) {
        m_staff.mustBeOnStaff(transaction);
        role = roleNow(transaction, m_staff.id);
        const QList<Person> people = listPeople(transaction);
        m_hasColleagues = std::ranges::count(people, false, &Person::isRevoked) > 1;
        if (const auto own = std::ranges::find(people, m_staff.id, &Person::id); own != people.end()) {
            m_staff.name = own->name;
            m_staff.email = own->email;
            m_needsPin = mayTrade() && !own->hasPin && transaction.meta.hasServer();
        }
        m_staff.gavePassword = m_staff.gavePassword && passwordStillHolds(transaction, m_staff);
        if (!m_staff.gavePassword)
            checkPinsStillWork(transaction);
    });
    emit changed();
    // A disk that cannot be read locks nobody out.
    if (!standing && (standing.error().code == ErrorCode::Denied || standing.error().code == ErrorCode::Revoked))
        emit ended(standing.error().message);
    else if (role != m_staff.role)
        emit roleChanged(role);
}

bool Session::isIdle() const
{
    using namespace std::chrono_literals;
    const std::chrono::minutes idleLock = m_shop.idleLock.value_or(m_hasColleagues ? 5min : 0min);
    return idleLock > 0min && uptime() - m_lastInput >= idleLock;
}

void Session::tick()
{
    using namespace std::chrono_literals;
    if (m_isWorking || busy())
        m_lastInput = uptime();
    if (isIdle()) {
        emit ended({});
    } else if (uptime() - m_lastReview >= 1min) {
        // So that little of it is lost if the computer restarts with its clock set back.
        noteIfPossible(m_replica, RunningTime::note);
        checkStanding();
    }
}

bool Session::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const QEvent::Type type = event->type();
    // The key that wakes a sleeping computer comes before the next tick, and must not undo the lock that is due.
    if ((type == QEvent::KeyPress || type == QEvent::Shortcut || type == QEvent::MouseButtonPress
         || type == QEvent::TouchBegin || type == QEvent::Wheel)
        && !isIdle())
        m_lastInput = uptime();
    return false;
}

} // namespace evertill
