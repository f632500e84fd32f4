#include "sync/server/Postgres.h"

#include "sync/protocol/Environment.h"

#include <QObject>
#include <QtEndian>

#include <libpq-fe.h>
#include <poll.h>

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
    for (QString &item : items)
        item = u'"' + item.replace(u'\\', "\\\\").replace(u'"', "\\\"") + u'"';
    return '{' + items.join(u',').toUtf8() + '}';
}

QByteArray &appendInt32(QByteArray &bytes, qint32 number)
{
    std::array<char, 4> inOrder{};
    qToBigEndian(number, inOrder.data());
    return bytes.append(inOrder.data(), inOrder.size());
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

QByteArray &NewRows::startValue(qint32 size)
{
    if (m_nextColumn == m_columns.size())
        m_columns.emplaceBack();
    return appendInt32(m_columns[m_nextColumn++], size);
}

NewRows &NewRows::add(QByteArrayView value)
{
    startValue(qint32(value.size())).append(value);
    return *this;
}

NewRows &NewRows::addNull()
{
    startValue(-1);
    return *this;
}

void NewRows::endRow()
{
    m_nextColumn = 0;
    ++m_count;
}

QByteArrayList NewRows::arrays() const
{
    constexpr qint32 textType = 25;
    QByteArray header;
    // Dimensions, whether there may be nulls, the type, the length, and the first index.
    for (const qint32 number : {1, 1, textType, m_count, 1})
        appendInt32(header, number);
    QByteArrayList whole;
    for (const QByteArray &values : m_columns)
        whole << header + values;
    return whole;
}

Postgres::Postgres(QString url, Reach reach) : m_url(std::move(url)), m_reach(reach) {}

Postgres::~Postgres()
{
    PQfinish(m_connection);
}

bool Postgres::answers(const QString &url)
{
    return PQping(url.toUtf8().constData()) == PQPING_OK;
}

void Postgres::connect()
{
    PQfinish(m_connection);
    // The URL comes after the defaults that it may override, and before the encoding, which it may not.
    const QByteArray url = m_url.toUtf8();
    // Of several hosts only a primary will do, and one that dies in silence is given up within half a minute.
    const auto names =
        std::to_array<const char *>({"connect_timeout", "application_name", "target_session_attrs", "keepalives_idle",
                                     "keepalives_interval", "tcp_user_timeout", "dbname", "client_encoding", nullptr});
    const auto values = std::to_array<const char *>(
        {"10", "evertill-server", "read-write", "10", "5", "25000", url.constData(), "UTF8", nullptr});
    m_connection = PQconnectdbParams(names.data(), values.data(), 1);
    auto drop = qScopeGuard([&] { PQfinish(std::exchange(m_connection, nullptr)); });
    if (PQstatus(m_connection) != CONNECTION_OK)
        checked(nullptr);
    if (qstrcmp(PQparameterStatus(m_connection, "server_encoding"), "UTF8") != 0)
        refuse(ErrorCode::Unavailable,
               QObject::tr("The database's encoding must be UTF8, to hold any product's name."));

    // A verdict promises that the entry is on disk. A process that stalls must not keep its tenant locked.
    script("SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET client_min_messages = warning; SET jit = off;"
           "SET idle_in_transaction_session_timeout = '60s';"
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
    if (m_reach == Reach::OneTenant && PQtransactionStatus(m_connection) == PQTRANS_INTRANS)
        script(tenantSetting());
}

QString Postgres::tenantSetting() const
{
    return m_reach == Reach::OneTenant
               ? QString("SET LOCAL evertill.tenant = '%1'").arg(m_tenantId.isEmpty() ? noTenant : m_tenantId)
               : QString();
}

void Postgres::begin()
{
    // Each statement must see what was committed while it waited for the tenant's lock.
    const QString statement = "BEGIN ISOLATION LEVEL READ COMMITTED;" + tenantSetting();
    // A connection does not know that it was lost until it is used.
    if (m_connection && attempt([&] { script(statement); }))
        return;
    connect();
    script(statement);
}

void Postgres::rollBack() noexcept
{
    PQclear(PQexec(m_connection, "ROLLBACK"));
}

PgRows Postgres::query(const QString &statement, const QVariantList &values)
{
    QByteArrayList texts;
    texts.reserve(values.size());
    std::vector<const char *> pointers;
    for (const QVariant &value : values) {
        texts << parameterText(value);
        pointers.push_back(value.isValid() ? texts.last().constData() : nullptr);
    }
    return checked(PQexecParams(m_connection, statement.toUtf8().constData(), int(pointers.size()), nullptr,
                                pointers.data(), nullptr, nullptr, 0));
}

void Postgres::script(const QString &statements)
{
    checked(PQexec(m_connection, statements.toUtf8().constData()));
}

void Postgres::insert(const QString &table, const QString &columns, const NewRows &rows)
{
    const QByteArrayList arrays = rows.arrays();
    if (arrays.isEmpty())
        return;
    QByteArray &statement = m_inserts[{table, columns}];
    if (statement.isEmpty()) {
        QStringList typesAsked;
        for (const QString &column : columns.split(u','))
            typesAsked << QString("pg_typeof((NULL::%1).%2)").arg(table, column.trimmed());
        const PgRows types = query("SELECT " + typesAsked.join(u','));
        QStringList terms;
        for (int column = 0; column < arrays.size(); ++column)
            terms << QString("unnest($%1::text[])::%2").arg(column + 1).arg(types.text(0, column));
        statement = QString("INSERT INTO %1 (%2) SELECT %3").arg(table, columns, terms.join(u',')).toUtf8();
    }
    std::vector<const char *> pointers;
    std::vector<int> sizes;
    for (const QByteArray &array : arrays) {
        pointers.push_back(array.constData());
        sizes.push_back(int(array.size()));
    }
    const std::vector<int> areBinary(sizes.size(), 1);
    checked(PQexecParams(m_connection, statement.constData(), int(sizes.size()), nullptr, pointers.data(), sizes.data(),
                         areBinary.data(), 0));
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
    // Only the primary message: the detail can quote a customer's data.
    const char *primary = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
    refuse(codeOfState(PQresultErrorField(result, PG_DIAG_SQLSTATE)),
           "PostgreSQL: " + QString::fromUtf8(primary ? primary : PQerrorMessage(m_connection)).simplified());
}

} // namespace evertill
