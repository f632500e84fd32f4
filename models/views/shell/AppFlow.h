#pragma once

#include "models/views/reports/ReportUpkeep.h"
#include "models/views/setup/JoinDraft.h"
#include "models/views/setup/NewShopDraft.h"
#include "models/views/setup/OwnServerController.h"
#include "models/views/setup/TillAccess.h"
#include "models/views/shell/Counter.h"
#include "models/views/shell/Preferences.h"

#include <QTemporaryDir>

namespace evertill {

/// Leads the window from launch to the counter: opening the data, first-run set-up, and signing in and out.
class AppFlow : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Given to the window")
    Q_PROPERTY(Stage stage READ stage NOTIFY stageChanged)
    Q_PROPERTY(evertill::TillAccess *access READ access CONSTANT)
    Q_PROPERTY(evertill::Counter *counter READ counter NOTIFY counterChanged)
    Q_PROPERTY(evertill::SyncController *sync READ sync NOTIFY changed)
    Q_PROPERTY(evertill::OwnServerController *ownServer READ ownServer NOTIFY changed)
    Q_PROPERTY(evertill::JoinDraft *joinDraft READ joinDraft CONSTANT)
    Q_PROPERTY(QString shopName READ shopName NOTIFY changed)
    Q_PROPERTY(QString tillCode READ tillCode NOTIFY changed)
    Q_PROPERTY(QString lastUser MEMBER m_lastUser NOTIFY changed)
    /// See pinChoices().
    Q_PROPERTY(QVariantList pinHolders MEMBER m_pinHolders NOTIFY pinHoldersChanged)
    /// Who was at the till last, if that was since the program started.
    Q_PROPERTY(QString lastStaffId MEMBER m_lastStaffId NOTIFY changed)
    Q_PROPERTY(QString recoveryCode READ recoveryCode NOTIFY stageChanged)
    /// No owner has been shown it yet.
    Q_PROPERTY(bool recoveryCodeIsUnseen READ recoveryCodeIsUnseen NOTIFY stageChanged)
    /// It has a server, and has not been able to fetch the shop from it.
    Q_PROPERTY(bool awaitsShop READ awaitsShop NOTIFY changed)
    Q_PROPERTY(bool isDemo READ isDemo NOTIFY changed)
    Q_PROPERTY(QString demoPassword READ passwordOfDemo CONSTANT)
    Q_PROPERTY(evertill::Preferences *preferences READ preferences CONSTANT)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    Q_PROPERTY(QString progress MEMBER m_progress NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    enum Stage { Opening, Setup, SigningIn, RecoveryCode, Trading };
    Q_ENUM(Stage)

    AppFlow(const QString &folder, const QString &keyFile, Environment environment, Printer &printer,
            DeviceDrivers drivers);

    Stage stage() const { return m_stage; }
    TillAccess *access() { return &m_access; }
    /// Null unless someone is signed in.
    Counter *counter() const { return m_counter.get(); }
    /// Null until the till has a shop.
    SyncController *sync() const { return m_sync.get(); }
    OwnServerController *ownServer() const { return m_ownServer.get(); }
    JoinDraft *joinDraft() { return &m_joinDraft; }
    QString shopName() const { return m_shop.name; }
    QString tillCode() const { return m_shop.tillCode(); }
    QString recoveryCode() const;
    bool recoveryCodeIsUnseen() const;
    bool isDemo() const { return m_demo != nullptr; }
    static QString passwordOfDemo();
    Preferences *preferences() { return &m_preferences; }
    bool busy() const { return m_task.isRunning(); }

    Q_INVOKABLE void createShop(evertill::NewShopDraft *draft);
    /// For an empty till, one that has worked alone, and one whose server has moved or has forgotten it.
    Q_INVOKABLE void joinServer(const QString &server, const QString &code, const QString &email,
                                const QString &password, const QString &recoveryCode);
    bool awaitsShop() const;
    /// For a till that has a server and nothing from it: its join broke off, or it has been rebuilt with no backup.
    Q_INVOKABLE void fetchShop();
    /// In a temporary folder, which leaves the till's own untouched.
    Q_INVOKABLE void tryDemo();
    Q_INVOKABLE void signIn(const QString &email, const QString &password);
    Q_INVOKABLE void signInWithPin(const QString &staffId, const QString &pin);
    Q_INVOKABLE void resetPassword(const QString &recoveryCode, const QString &email, const QString &password);
    /// The basket and its payment stay as they are, for whoever comes next.
    Q_INVOKABLE void lock();
    /// Like lock(); but from the demo, back to set-up.
    Q_INVOKABLE void signOut();
    Q_INVOKABLE void confirmRecoveryCode();
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString saveSupportBundle(const QString &path) const;
    Q_INVOKABLE void cancel() { m_task.cancel(); }
    Q_INVOKABLE void clearError() { setError({}); }

signals:
    void stageChanged();
    void counterChanged();
    void changed();
    void joined();
    void pinHoldersChanged();

private:
    struct Demo
    {
        QTemporaryDir path;
        std::unique_ptr<DataFolder> folder;
        std::unique_ptr<Replica> replica;
        std::shared_ptr<const TerminalSettings> terminal;
    };
    using Admission = std::function<Staff(const BackgroundTask::Tools &)>;

    Replica *replica() const { return m_demo ? m_demo->replica.get() : m_access.replica(); }
    /// Runs slow work that ends with someone signed in.
    void admit(const QString &progress, const Admission &admission);
    void finishAdmission(const Result<Staff> &staff);
    void openCounter(const Staff &person);
    void closeCounter(Stage next);
    /// With all of its words and rights read afresh.
    void reopenCounter(Role role);
    void letWorkFinish(std::unique_ptr<Counter> counter);
    void begin();
    void readPinHolders();
    bool loadShop();
    void setUp(const QString &progress, const QString &email, const Admission &admission);
    bool isDueRecoveryCode(const Staff &person) const;
    QString setting(const char *name) const;
    Result<> remember(const char *name, const QString &value) const;
    void setStage(Stage stage);
    void setError(const QString &error);

    Environment m_environment;
    QString m_folder;
    DeviceDrivers m_drivers;
    Preferences m_preferences;
    JoinDraft m_joinDraft;
    Stage m_stage = Opening;
    QString m_lastUser;
    QString m_lastStaffId;
    QVariantList m_pinHolders;
    QString m_progress;
    QString m_error;
    /// Of a rebuild, until there is a sign-in screen to show it on.
    QString m_news;

    // Each of these uses those above it, and so is destroyed before them.
    PrintQueue m_printQueue;
    TillAccess m_access;
    std::unique_ptr<Demo> m_demo;
    ShopProfile m_shop;
    std::unique_ptr<SyncController> m_sync;
    std::unique_ptr<ReportUpkeep> m_reportUpkeep;
    std::unique_ptr<OwnServerController> m_ownServer;
    std::unique_ptr<Checkout> m_checkout;
    std::unique_ptr<TillDevices> m_devices;
    std::unique_ptr<Counter> m_counter;
    /// Of people who have gone while an import of theirs runs on.
    std::vector<std::unique_ptr<Counter>> m_leaving;
    BackgroundTask m_task;
};

} // namespace evertill
