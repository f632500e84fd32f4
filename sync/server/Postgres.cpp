#include "sync/server/Postgres.h"

#include <QObject>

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

bool PgRows::isNull(int row, int column) const
{
    return PQgetisnull(m_result.get(), row, column) != 0;
}

QByteArrayView PgRows::bytes(int row, int column) const
{
    Q_ASSERT(row < size());
    return {PQgetvalue(m_result.get(), row, column), PQgetlength(m_result.get(), row, column)};
}

CopyData &CopyData::add(QByteArrayView value)
{
    const auto isSpecial = [](char byte) { return byte == '\\' || byte == '\t' || byte == '\n' || byte == '\r'; };
    for (const char *from = value.begin(); from != value.end();) {
        const char *special = std::find_if(from, value.end(), isSpecial);
        m_bytes.append(from, special - from);
        if (special == value.end())
            break;
        m_bytes.append('\\').append(*special == '\t' ? 't' : *special == '\n' ? 'n' : *special == '\r' ? 'r' : '\\');
        from = special + 1;
    }
    m_bytes.append('\t');
    return *this;
}

CopyData &CopyData::addNull()
{
    m_bytes.append("\\N\t");
    return *this;
}

Postgres::Postgres(QString url) : m_url(std::move(url)) {}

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
    const std::array<const char *, 5> names{"connect_timeout", "application_name", "dbname", "client_encoding",
                                            nullptr};
    const std::array<const char *, 5> values{"10", "evertill-server", url.constData(), "UTF8", nullptr};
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
    drop.dismiss();
}

void Postgres::begin()
{
    // Each statement must see what was committed while it waited for the tenant's lock.
    constexpr auto statement = "BEGIN ISOLATION LEVEL READ COMMITTED";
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

void Postgres::copy(const QString &target, const CopyData &data)
{
    if (data.bytes().isEmpty())
        return;
    script("COPY " + target + " FROM STDIN");
    if (PQputCopyData(m_connection, data.bytes().constData(), int(data.bytes().size())) != 1
        || PQputCopyEnd(m_connection, nullptr) != 1)
        checked(nullptr);
    pg_result *result = PQgetResult(m_connection);
    while (pg_result *extra = PQgetResult(m_connection))
        PQclear(extra);
    checked(result);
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
    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK || status == PGRES_COPY_IN)
        return rows;
    // Only the primary message: the detail can quote a customer's data.
    const char *primary = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
    refuse(codeOfState(PQresultErrorField(result, PG_DIAG_SQLSTATE)),
           "PostgreSQL: " + QString::fromUtf8(primary ? primary : PQerrorMessage(m_connection)).simplified());
}

} // namespace evertill
