#include "sync/server/postgres/Postgres.h"

#include "sync/protocol/Environment.h"
#include "sync/server/postgres/Interruption.h"

#include <QObject>

#include <libpq-fe.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <vector>

namespace evertill {

namespace {

QByteArray parameterText(const QVariant &value)
{
    if (value.typeId() == QMetaType::QByteArray)
        return value.toByteArray();
    if (value.typeId() != QMetaType::QStringList)
        return value.toString().toUtf8();
    QStringList items = value.toStringList();
    for (QString &item : items) {
        if (item.contains(u'\\') || item.contains(u'"'))
            item.replace(u'\\', "\\\\").replace(u'"', "\\\"");
    }
    return items.isEmpty() ? "{}" : "{\"" + items.join("\",\"").toUtf8() + "\"}";
}

constexpr int rowsWorthSending = 32;

/// How statements are planned, until the transaction ends.
constexpr auto planningAnew =
    "SELECT set_config('plan_cache_mode', 'auto', true), set_config('enable_seqscan', 'on', true)";
/// A plan that is made while a table is small must not read all of it once it is large.
constexpr auto planningOnce =
    "SELECT set_config('plan_cache_mode', 'force_generic_plan', %1), set_config('enable_seqscan', 'off', %1)";

/// With room for a whole push, the server prepares rows while PostgreSQL stores those before, instead of the two taking
/// turns. The system grants what it allows, and widens a TCP connection by itself.
void widenLocalSocket(int socket)
{
    constexpr int bytes = 4 << 20;
    sockaddr_storage address{};
    socklen_t size = sizeof address;
    if (::getsockname(socket, reinterpret_cast<sockaddr *>(&address), &size) == 0 && address.ss_family == AF_UNIX)
        ::setsockopt(socket, SOL_SOCKET, SO_SNDBUF, &bytes, sizeof bytes);
}

ErrorCode codeOfState(const QByteArray &state)
{
    if (state == "23505")
        return ErrorCode::DuplicateId;
    // Data exceptions, broken constraints and exceeded limits: the same rows would fail again.
    if (state.startsWith("22") || state.startsWith("23") || state.startsWith("54"))
        return ErrorCode::RejectedData;
    return ErrorCode::Unavailable;
}

} // namespace

PgRows::PgRows(pg_result *result) : m_result(result, PQclear) {}

int PgRows::size() const
{
    return PQntuples(m_result.get());
}

int PgRows::columnCount() const
{
    return PQnfields(m_result.get());
}

bool PgRows::isNull(int row, int column) const
{
    return PQgetisnull(m_result.get(), row, column) != 0;
}

QByteArrayView PgRows::bytes(int row, int column) const
{
    Q_ASSERT(row < size());
    return {PQgetvalue(m_result.get(), row, column), PQgetlength(m_result.get(), row, column)};
}

struct Postgres::Parameters
{
    Parameters() = default;
    explicit Parameters(const QVariantList &given)
    {
        for (const QVariant &value : given)
            add(value.isValid() ? texts.emplaceBack(parameterText(value)).constData() : nullptr);
    }

    /// With a size it is binary.
    void add(const char *value, size_t size = 0)
    {
        values.push_back(value);
        sizes.push_back(int(size));
        formats.push_back(size > 0 ? 1 : 0);
    }

    QByteArrayList texts;
    std::vector<const char *> values;
    std::vector<int> sizes;
    std::vector<int> formats;
};

Postgres::Postgres(QString url, Reach reach) : m_url(std::move(url)), m_reach(reach) {}

Postgres::~Postgres()
{
    disconnect();
}

bool Postgres::answers(const QString &url)
{
    return PQping(url.toUtf8().constData()) == PQPING_OK;
}

void Postgres::disconnect()
{
    stopCuttingOnInterruption(PQsocket(m_connection));
    PQfinish(std::exchange(m_connection, nullptr));
    m_prepared.clear();
    m_sent.clear();
    m_tenantIsNamed = false;
}

/// A connection does not know that it was lost until it reads its server's last words, and then their end.
bool Postgres::isConnected() const
{
    pollfd socket{PQsocket(m_connection), POLLIN, 0};
    while (PQstatus(m_connection) == CONNECTION_OK && ::poll(&socket, 1, 0) > 0) {
        if (PQconsumeInput(m_connection) != 1)
            return false;
        // The end may be a moment behind.
        ::poll(&socket, 1, 20);
    }
    return PQstatus(m_connection) == CONNECTION_OK;
}

void Postgres::connect()
{
    disconnect();
    // The URL comes after the defaults that it may override, and before the encoding, which it may not.
    const QByteArray url = m_url.toUtf8();
    // Of several hosts only a primary will do, and one that dies in silence is given up within half a minute.
    const auto names =
        std::to_array<const char *>({"connect_timeout", "application_name", "target_session_attrs", "keepalives_idle",
                                     "keepalives_interval", "tcp_user_timeout", "dbname", "client_encoding", nullptr});
    const auto values = std::to_array<const char *>(
        {"10", "evertill-server", "read-write", "10", "5", "25000", url.constData(), "UTF8", nullptr});
    m_connection = PQconnectdbParams(names.data(), values.data(), 1);
    auto drop = qScopeGuard([&] { disconnect(); });
    if (PQstatus(m_connection) != CONNECTION_OK)
        checked(nullptr);
    if (qstrcmp(PQparameterStatus(m_connection, "server_encoding"), "UTF8") != 0)
        refuse(ErrorCode::Unavailable,
               QObject::tr("The database's encoding must be UTF8, to hold any product's name."));

    widenLocalSocket(PQsocket(m_connection));

    // A verdict promises that the entry is on disk. A process that stalls must not keep its tenant locked.
    // Each statement must see what was committed while it waited for the tenant's lock.
    script("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET client_min_messages = warning; SET jit = off;"
           "SET idle_in_transaction_session_timeout = '60s'; SET default_transaction_isolation = 'read committed';"
           "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
    if (m_reach == Reach::OneTenant)
        confine();
    drop.dismiss();
}

void Postgres::confine()
{
    // Where the serving role could not be made, the policies bind the tables' owner instead.
    script(
        QString(
            "SELECT set_config('search_path', quote_ident(current_schema()), false);"
            "SELECT set_config('role', rolname, false) FROM pg_roles WHERE rolname = %1 AND pg_has_role(oid, 'MEMBER');"
            "SET evertill.tenant = '%2'")
            .arg(servingRole, noTenant));
    script(QString(planningOnce).arg("false"));
    if (!query("SELECT row_security_active('tenants')").flag(0, 0))
        refuse(
            ErrorCode::Unavailable,
            QObject::tr(
                "The database's account bypasses row-level security. Use an ordinary account, or one that may create roles."));
}

void Postgres::actFor(const QString &tenantId)
{
    Q_ASSERT(tenantId.isEmpty() || isId(tenantId));
    m_tenantId = tenantId;
    m_tenantIsNamed = false;
}

void Postgres::nameTenant()
{
    if (m_reach == Reach::OneTenant && !std::exchange(m_tenantIsNamed, true))
        sendPrepared(QStringLiteral("SELECT set_config('evertill.tenant', $1, false)"),
                     Parameters({m_tenantId.isEmpty() ? noTenant : m_tenantId}), false);
}

void Postgres::begin(bool asOne)
{
    if (!isConnected())
        connect();
    cutOnInterruption(PQsocket(m_connection));
    refuseIfInterrupted();
    m_isInTransaction = asOne;
    if (asOne)
        sendPrepared(QStringLiteral("BEGIN"), {}, false);
}

void Postgres::end()
{
    if (std::exchange(m_isInTransaction, false))
        sendPrepared(QStringLiteral("COMMIT"), {}, false);
    collect();
}

void Postgres::rollBack() noexcept
{
    m_isInTransaction = false;
    std::ignore = attempt([&] { collect(); });
    if (m_connection && PQtransactionStatus(m_connection) != PQTRANS_IDLE) {
        m_tenantIsNamed = false;
        PQclear(PQexec(m_connection, "ROLLBACK"));
    }
}

void Postgres::noteSent(int accepted, Sent sent)
{
    if (accepted != 1) {
        const auto drop = qScopeGuard([&] { disconnect(); });
        checked(nullptr);
    }
    m_sent.push_back(std::move(sent));
}

void Postgres::sendPrepared(const QString &statement, const Parameters &parameters, bool isWanted)
{
    PQenterPipelineMode(m_connection);
    QByteArray name = m_prepared.value(statement);
    if (name.isEmpty()) {
        name = 's' + QByteArray::number(++m_lastName);
        noteSent(PQsendPrepare(m_connection, name.constData(), statement.toUtf8().constData(), 0, nullptr),
                 {false, statement});
        m_prepared.insert(statement, name);
    }
    noteSent(PQsendQueryPrepared(m_connection, name.constData(), int(parameters.values.size()),
                                 parameters.values.data(), parameters.sizes.data(), parameters.formats.data(), 0),
             {isWanted});
}

Result<PgRows> Postgres::receive()
{
    const Sent sent = std::move(m_sent.front());
    m_sent.pop_front();
    Result<PgRows> rows = attempt([&] { return checked(PQgetResult(m_connection)); });
    // A null follows each statement's result.
    PQclear(PQgetResult(m_connection));
    if (rows && sent.keeper)
        *sent.keeper = *rows;
    if (!rows) {
        m_prepared.remove(sent.prepares);
        // A failure undoes the setting too.
        m_tenantIsNamed = false;
    }
    return rows;
}

PgRows Postgres::collect()
{
    Result<PgRows> outcome = PgRows(nullptr);
    if (PQpipelineStatus(m_connection) == PQ_PIPELINE_OFF)
        return *outcome;
    PQpipelineSync(m_connection);
    while (!m_sent.empty()) {
        const bool isWanted = m_sent.front().isWanted;
        if (const Result<PgRows> rows = receive(); outcome && (!rows || isWanted))
            outcome = rows;
    }
    pg_result *last = PQgetResult(m_connection);
    const bool isWhole = PQresultStatus(last) == PGRES_PIPELINE_SYNC;
    PQclear(last);
    if (!isWhole || PQexitPipelineMode(m_connection) != 1) {
        const auto drop = qScopeGuard([&] { disconnect(); });
        if (outcome)
            checked(nullptr);
    }
    return must(outcome);
}

PgRows Postgres::query(const QString &statement, const QVariantList &values)
{
    nameTenant();
    const bool plansAnew = m_reach == Reach::OneTenant && !values.isEmpty();
    if (plansAnew)
        sendPrepared(planningAnew, {}, false);
    const Parameters parameters(values);
    PQenterPipelineMode(m_connection);
    noteSent(PQsendQueryParams(m_connection, statement.toUtf8().constData(), int(parameters.values.size()), nullptr,
                               parameters.values.data(), nullptr, nullptr, 0),
             {true});
    if (plansAnew)
        sendPrepared(QString(planningOnce).arg("true"), {}, false);
    return collect();
}

PgRows Postgres::lookUp(const QString &statement, const QVariantList &values)
{
    nameTenant();
    sendPrepared(statement, Parameters(values), true);
    return collect();
}

void Postgres::queue(const QString &statement, const QVariantList &values)
{
    nameTenant();
    sendPrepared(statement, Parameters(values), false);
}

void Postgres::script(const QString &statements)
{
    if (m_isInTransaction || !m_tenantId.isEmpty())
        nameTenant();
    collect();
    checked(PQexec(m_connection, statements.toUtf8().constData()));
}

/// $1 is the number of rows. Each column then has a value and an array, of which NewRows fills one.
const Postgres::Insert &Postgres::insertInto(const QString &table, const QString &columns)
{
    if (const auto known = m_inserts.constFind({table, columns}); known != m_inserts.constEnd())
        return *known;
    QStringList typesAsked;
    for (const QString &column : columns.split(u','))
        typesAsked << QString("pg_typeof((NULL::%1).%2)").arg(table, column.trimmed());
    const PgRows types = query("SELECT " + typesAsked.join(u','));
    Insert made;
    QStringList terms;
    QStringList arrays;
    for (int column = 0; column < types.columnCount(); ++column) {
        const QString type = types.text(0, column);
        made.forms.push_back(NewRows::formOf(type));
        terms << QString("coalesce($%1::%2, c%1::%2)").arg(2 * column + 2).arg(type);
        arrays << QString("unnest($%1::%2[]) c%3")
                      .arg(2 * column + 3)
                      .arg(made.forms.back() == NewRows::Form::Text ? "text" : type)
                      .arg(2 * column + 2);
    }
    made.statement = QString("INSERT INTO %1 (%2) SELECT %3 FROM (SELECT generate_series(1, $1::integer), %4) given")
                         .arg(table, columns, terms.join(u','), arrays.join(u','));
    return *m_inserts.insert({table, columns}, made);
}

void Postgres::insert(const QString &table, const QString &columns, const NewRows &rows)
{
    if (rows.count() > 0)
        sendInsert(table, columns, rows, {});
}

PgRows Postgres::insertAnd(const QString &table, const QString &columns, const NewRows &rows, const QString &ending,
                           const std::function<void()> &behind)
{
    sendInsert(table, columns, rows, u' ' + ending);
    const auto returned = m_sent.back().keeper = std::make_shared<std::optional<PgRows>>();
    // A failure of either is the next statement's too.
    PQsendFlushRequest(m_connection);
    if (behind)
        behind();
    PQflush(m_connection);
    while (!*returned) {
        Q_ASSERT(!m_sent.empty());
        must(receive());
    }
    return **returned;
}

void Postgres::sendInsert(const QString &table, const QString &columns, const NewRows &rows, const QString &ending)
{
    const Insert &into = insertInto(table, columns);
    Parameters parameters({rows.count()});
    std::vector<std::string> arrays(into.forms.size());
    for (size_t column = 0; column < arrays.size(); ++column) {
        arrays[column] = rows.array(column, into.forms[column]);
        parameters.add(rows.sharedValue(column));
        parameters.add(arrays[column].data(), arrays[column].size());
    }
    nameTenant();
    sendPrepared(into.statement + ending, parameters, false);
    // Otherwise its last bytes would wait for the next statement. A failure here is that statement's too.
    if (rows.count() >= rowsWorthSending)
        PQflush(m_connection);
}

QStringList Postgres::notifications(std::chrono::milliseconds patience)
{
    QStringList payloads;
    const auto collect = [&] {
        while (PGnotify *notification = PQnotifies(m_connection)) {
            payloads << QString::fromUtf8(notification->extra);
            PQfreemem(notification);
        }
    };
    collect();
    pollfd socket{PQsocket(m_connection), POLLIN, 0};
    if (payloads.isEmpty() && ::poll(&socket, 1, int(patience.count())) > 0 && PQconsumeInput(m_connection) != 1)
        checked(nullptr);
    collect();
    return payloads;
}

PgRows Postgres::checked(pg_result *result)
{
    PgRows rows(result);
    const ExecStatusType status = PQresultStatus(result);
    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK)
        return rows;
    refuseIfInterrupted();
    // Only the primary message: the detail can quote a customer's data.
    const char *primary = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
    refuse(codeOfState(PQresultErrorField(result, PG_DIAG_SQLSTATE)),
           "PostgreSQL: " + QString::fromUtf8(primary ? primary : PQerrorMessage(m_connection)).simplified());
}

} // namespace evertill
