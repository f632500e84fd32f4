#pragma once

#include "tests/support/Programs.h"

namespace evertill {

/// The real evertill-server on its private PostgreSQL, on a free loopback port that it keeps across restarts.
class TestServer
{
public:
    struct Tenant
    {
        QString id;
        QString code;
    };

    /// Given another's database, it is a second process on that.
    explicit TestServer(QString sharedDatabase = {}, QStringList options = {});
    ~TestServer();
    Q_DISABLE_COPY_MOVE(TestServer)

    void start();
    /// With SIGTERM. Gives the exit status.
    int stop();
    /// With SIGKILL.
    void kill();

    QString url() const { return m_url; }
    QString tlsUrl() const { return "https" + m_url.mid(4); }
    /// Its standard error so far.
    QByteArray log();
    qint64 processId() const { return m_process->processId(); }
    QString folder() const { return m_home.path(); }
    QString databaseUrl() const;

    Finished run(const QStringList &arguments) const;
    Tenant newTenant() const;
    QString invite(const Tenant &tenant, const QString &store = "MAIN") const;

    /// The rows of a statement, as "a|b" lines. In it, "OURS" is the condition for the tenant's rows.
    QString sql(const Tenant &tenant, const QString &statement) const;

private:
    QString m_sharedDatabase;
    QStringList m_options;
    QByteArray m_log;
    QTemporaryDir m_home;
    QString m_url = "http://127.0.0.1:0";
    std::unique_ptr<QProcess> m_process;
};

} // namespace evertill
