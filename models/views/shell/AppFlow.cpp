#include "models/views/shell/AppFlow.h"

#include "models/schema/ShopSchema.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/setup/DemoShop.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/setup/ShopSetup.h"
#include "models/shop/staff/Pins.h"
#include "models/system/SupportBundle.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

AppFlow::AppFlow(const QString &folder, const QString &keyFile, Environment environment, Printer &printer,
                 DeviceDrivers drivers)
    : m_environment(environment), m_folder(folder), m_drivers(std::move(drivers)), m_preferences(folder),
      m_printQueue(printer), m_access(folder, keyFile, environment)
{
    connect(&m_access, &TillAccess::opened, this, &AppFlow::begin);
    const auto reword = [this] {
        setError({});
        if (m_stage == Trading)
            reopenCounter(m_counter->staff().role);
    };
    connect(&m_preferences, &Preferences::languageChanged, this, reword, Qt::QueuedConnection);
}

void AppFlow::begin()
{
    m_news = m_access.takeNews();
    const Result<bool> hasShop = attempt([this] { return loadShop(); });
    setError(hasShop ? m_news : hasShop.error().message);
    // A shop that cannot be read is still a shop, and must not be offered a new set-up.
    setStage(hasShop.value_or(true) ? SigningIn : Setup);
    fetchShop();
}

bool AppFlow::awaitsShop() const
{
    return m_stage == Setup && replica() && replica()->read(SyncStatus::read).value_or(SyncStatus()).joined;
}

void AppFlow::fetchShop()
{
    if (!awaitsShop() || busy())
        return;
    m_task.start(
        *replica(),
        [](const BackgroundTask::Tools &tools) {
            const auto alone = tools.replica.alone();
            must(SyncCycle(tools.replica, must(ServerLink::of(tools.replica, tools.transport))).run());
        },
        [this](const Result<> &outcome) {
            m_progress.clear();
            if (attempt([this] { return loadShop(); }).value_or(false))
                setStage(SigningIn);
            setError((m_news + u' ' + (outcome ? QString() : outcome.error().message)).trimmed());
        });
    m_progress = tr("Fetching the shop from its server…");
    emit changed();
}

QString AppFlow::recoveryCode() const
{
    return m_stage == RecoveryCode ? replica()->source().key.recoveryCode() : QString();
}

bool AppFlow::recoveryCodeIsUnseen() const
{
    return !setting(device::recoveryCodeUnseen).isEmpty();
}

bool AppFlow::isDueRecoveryCode(const Staff &person) const
{
    const QString unseen = setting(device::recoveryCodeUnseen);
    return person.gavePassword && !unseen.isEmpty()
           && (person.isOwner() || (person.isManager() && unseen == person.email));
}

QString AppFlow::passwordOfDemo()
{
    return demoPassword;
}

QString AppFlow::saveSupportBundle(const QString &path) const
{
    return problemOf([&] { must(evertill::saveSupportBundle(Paths::vacant(path), m_folder, m_access.replica())); });
}

void AppFlow::createShop(NewShopDraft *draft)
{
    const NewShop shop = draft->shop();
    if (const Result<> checked = checkNewShop(shop); !checked)
        setError(checked.error().message);
    else
        setUp(tr("Setting up…"), shop.ownerEmail,
              [shop](const BackgroundTask::Tools &tools) { return must(foundShop(tools.replica, shop)); });
}

void AppFlow::joinServer(const QString &server, const QString &code, const QString &email, const QString &password,
                         const QString &recoveryCode)
{
    if (const auto address = ServerLink::parseAddress(server); !address) {
        setError(address.error().message);
        return;
    }
    JoinRequest request{server, code, email, password, recoveryCode};
    request.asOffice = !m_counter && joinDraft()->asOffice();
    // The worker of a till that has joined before does the syncing.
    const Admission join = [this, isReturning = m_sync && m_sync->joined(),
                            request](const BackgroundTask::Tools &tools) {
        Staff staff = must(isReturning ? rejoinServer(tools.replica, tools.transport, request)
                                       : evertill::joinServer(tools.replica, tools.transport, request,
                                                              [this](const SyncProgress &moved) {
                                                                  m_task.post([this, text = moved.describe()] {
                                                                      m_progress = text;
                                                                      emit changed();
                                                                  });
                                                              }));
        m_task.post([this] {
            emit joined();
            if (m_sync)
                m_sync->syncNow();
        });
        return staff;
    };
    if (m_counter)
        admit(tr("Joining…"), join);
    else
        setUp(tr("Joining…"), email, join);
}

void AppFlow::tryDemo()
{
    if (busy())
        return;
    const Result<> made = attempt([this] {
        auto demo = std::make_unique<Demo>();
        if (!demo->path.isValid())
            refuse(ErrorCode::Storage,
                   tr("There is no temporary folder for the demo (%1).").arg(demo->path.errorString()));
        demo->folder = must(DataFolder::hold(demo->path.path(), shopSchema(), m_environment));
        demo->replica = must(demo->folder->create({KeyKeeper::Kind::File, demo->path.filePath("demo.key")}));
        m_demo = std::move(demo);
    });
    if (made)
        admit(tr("Stocking the shelves…"),
              [](const BackgroundTask::Tools &tools) { return must(makeDemoShop(tools.replica)); });
    else
        setError(made.error().message);
}

void AppFlow::signIn(const QString &email, const QString &password)
{
    admit(tr("Signing in…"), [email, password](const BackgroundTask::Tools &tools) {
        return must(evertill::signIn(tools.replica, tools.transport, email, password));
    });
}

void AppFlow::signInWithPin(const QString &staffId, const QString &pin)
{
    admit(tr("Signing in…"), [staffId, pin](const BackgroundTask::Tools &tools) {
        return must(evertill::signInWithPin(tools.replica, staffId, pin));
    });
}

void AppFlow::resetPassword(const QString &recoveryCode, const QString &email, const QString &password)
{
    admit(tr("Signing in…"), [=](const BackgroundTask::Tools &tools) {
        return must(evertill::resetPassword(tools.replica, recoveryCode, email, password));
    });
}

void AppFlow::lock()
{
    if (busy() || !m_counter)
        return;
    m_lastStaffId = m_counter->staff().id;
    readPinHolders();
    closeCounter(SigningIn);
}

void AppFlow::openCounter(const Staff &person)
{
    if (!m_checkout)
        m_checkout = std::make_unique<Checkout>(*replica());
    // Without its terminal, the demo takes cards by hand.
    if (isDemo() && !m_demo->terminal)
        std::ignore = attempt([&] {
            m_demo->terminal = m_drivers.simulateTerminal(m_shop.rules.currency);
            must(m_demo->terminal->save(*replica(), person));
        });
    if (!m_devices)
        m_devices = std::make_unique<TillDevices>(*replica(), m_drivers);
    m_counter = std::make_unique<Counter>(*replica(), person, *m_checkout, *m_sync, m_printQueue, *m_devices);
    // Later, since these end the object that sends them.
    Session *session = m_counter->session();
    const auto later = [this, session](const std::function<void()> &step) {
        QTimer::singleShot(0, this, [step, sender = QPointer(session)] {
            if (sender)
                step();
        });
    };
    connect(session, &Session::ended, this, [this, later](const QString &why) {
        later([this, why] {
            lock();
            setError(why);
        });
    });
    connect(session, &Session::roleChanged, this,
            [this, later](Role role) { later([this, role] { reopenCounter(role); }); });
    emit counterChanged();
    // A sync may have come between the sign-in and here.
    session->checkStanding();
}

void AppFlow::closeCounter(Stage next)
{
    setStage(next);
    if (m_counter && m_counter->office()->isWorking())
        letWorkFinish(std::move(m_counter));
    m_counter.reset();
    emit counterChanged();
}

void AppFlow::reopenCounter(Role role)
{
    Staff person = m_counter->staff();
    person.role = role;
    closeCounter(SigningIn);
    finishAdmission(person);
}

void AppFlow::letWorkFinish(std::unique_ptr<Counter> counter)
{
    counter->session()->disconnect(this);
    counter->sale()->leave();
    const auto finish = [this](const QString &problem) {
        std::erase_if(m_leaving, [](const auto &each) { return !each->office()->isWorking(); });
        if (!problem.isEmpty() && m_counter)
            m_counter->sale()->showProblem(problem);
        else if (!problem.isEmpty())
            setError(problem);
    };
    connect(counter->office(), &BackOffice::workEnded, this, finish, Qt::QueuedConnection);
    m_leaving.push_back(std::move(counter));
}

void AppFlow::readPinHolders()
{
    if (const QVariantList holders = pinChoices(*replica(), Role::Cashier);
        std::exchange(m_pinHolders, holders) != holders)
        emit pinHoldersChanged();
}

void AppFlow::signOut()
{
    if (!isDemo())
        lock();
    if (busy() || !isDemo())
        return;
    closeCounter(Setup);
    m_leaving.clear();
    m_devices.reset();
    m_checkout.reset();
    m_ownServer.reset();
    m_reportUpkeep.reset();
    m_sync.reset();
    m_demo.reset();
    m_shop = {};
    emit changed();
}

void AppFlow::confirmRecoveryCode()
{
    // If it cannot be saved, the code is simply shown once more.
    std::ignore =
        remember(device::recoveryCodeUnseen, m_counter && m_counter->staff().isOwner() ? "" : device::byAnOwner);
    setStage(Trading);
}

void AppFlow::setUp(const QString &progress, const QString &email, const Admission &admission)
{
    setError({});
    m_access.ensureReplica([this, progress, email, admission] {
        if (const Result<> noted = remember(device::recoveryCodeUnseen,
                                            email.trimmed().isEmpty() ? device::byAnOwner : normalEmail(email));
            noted)
            admit(progress, admission);
        else
            setError(noted.error().message);
    });
}

void AppFlow::admit(const QString &progress, const Admission &admission)
{
    if (busy())
        return;
    m_task.start(*replica(), admission, [this](const Result<Staff> &staff) { finishAdmission(staff); });
    m_progress = progress;
    setError({});
}

void AppFlow::finishAdmission(const Result<Staff> &staff)
{
    m_progress.clear();
    if (!staff && isDemo() && !m_sync)
        m_demo.reset();
    const Result<> outcome = attempt([&] {
        // A join that broke off may have got far enough for the till to sell, and the worker finishes the rest.
        if (loadShop() && !staff && m_stage == Setup)
            setStage(SigningIn);
        const Staff person = must(staff);
        if (m_counter) {
            m_counter->session()->noteSignIn(person);
            return;
        }
        openCounter(person);
        setStage(isDueRecoveryCode(person) ? RecoveryCode : Trading);
    });
    setError(outcome || outcome.error().code == ErrorCode::Cancelled ? QString() : outcome.error().message);
}

bool AppFlow::loadShop()
{
    if (!replica() || !must(replica()->read(ShopProfile::exists)))
        return false;
    m_shop = must(replica()->read(ShopProfile::read));
    m_lastUser = setting(device::lastUser);
    readPinHolders();
    if (!m_sync) {
        m_sync = std::make_unique<SyncController>(*replica(), m_shop);
        m_reportUpkeep = std::make_unique<ReportUpkeep>(*replica());
        m_ownServer = std::make_unique<OwnServerController>(*replica(), m_shop, *m_sync);
        connect(this, &AppFlow::joined, m_ownServer.get(), &OwnServerController::refresh);
        watchTables(*replica(), m_sync.get(), {"staff", "staff_pins"}, [this] { readPinHolders(); });
        watchTables(*replica(), m_sync.get(), {"shops", "stores"}, [this] {
            m_shop = replica()->read(ShopProfile::read).value_or(m_shop);
            emit m_sync->backups()->changed();
            emit changed();
        });
    }
    m_sync->startIfJoined();
    return true;
}

QString AppFlow::setting(const char *name) const
{
    if (!replica())
        return {};
    return replica()
        ->read([&](Transaction &transaction) { return device::setting(transaction, name); })
        .value_or(QString());
}

Result<> AppFlow::remember(const char *name, const QString &value) const
{
    return replica()->write([&](Transaction &transaction) { device::setSetting(transaction, name, value); });
}

void AppFlow::setStage(Stage stage)
{
    m_stage = stage;
    emit stageChanged();
}

void AppFlow::setError(const QString &error)
{
    m_error = error;
    emit changed();
}

} // namespace evertill
