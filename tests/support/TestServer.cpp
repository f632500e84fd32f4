#include "tests/support/TestServer.h"

#include "sync/protocol/Entry.h"

namespace evertill {

TestServer::TestServer(QString sharedDatabase, QStringList options)
    : m_sharedDatabase(std::move(sharedDatabase)), m_options(std::move(options))
{
    start();
}

TestServer::~TestServer()
{
    m_process->terminate();
    m_process->waitForFinished(patienceMs);
}

void TestServer::start()
{
    const QString database = m_sharedDatabase.isEmpty() ? "--data=" + folder() : "--database=" + m_sharedDatabase;
    m_process = startProgram(
        QStringList{programPath("evertill-server"), database, "--json", "serve", "--listen", m_url.mid(7)} + m_options);
    while (!m_process->canReadLine()) {
        if (!m_process->waitForReadyRead(patienceMs))
            refuse(ErrorCode::Unavailable, "The server did not start: " + m_process->readAllStandardError());
    }
    m_url = fromJsonText(m_process->readLine()).toObject().value("url").toString();
}

int TestServer::stop()
{
    m_process->terminate();
    return finish(*m_process).status;
}

QByteArray TestServer::log()
{
    m_process->waitForReadyRead(0);
    return m_log += m_process->readAllStandardError();
}

void TestServer::kill()
{
    m_process->kill();
    finish(*m_process);
}

QString TestServer::databaseUrl() const
{
    return "postgresql:///evertill?user=evertill&port=5432&host=" + folder() + "/postgres";
}

Finished TestServer::run(const QStringList &arguments) const
{
    return runProgram(QStringList{programPath("evertill-server"), "--data", folder(), "--json"} + arguments);
}

TestServer::Tenant TestServer::newTenant() const
{
    const Finished made = run({"tenant", "create", "Corner Shop"});
    return {made.field("tenant_id"), made.field("code")};
}

QString TestServer::invite(const Tenant &tenant, const QString &store) const
{
    return run({"invite", tenant.id, "--store", store}).field("code");
}

QString TestServer::sql(const Tenant &tenant, const QString &statement) const
{
    const Finished psql =
        runProgram({"psql", "--no-psqlrc", "--no-align", "--tuples-only", "--quiet", databaseUrl(), "--command",
                    QString(statement).replace("OURS", "tenant_id = '" + tenant.id + "'")});
    if (psql.status != 0)
        refuse(ErrorCode::Invalid, psql.messages);
    return QString::fromUtf8(psql.output).trimmed();
}

} // namespace evertill
