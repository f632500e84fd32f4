#include "sync/replica/database/Sql.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlError>

#include <sqlite3.h>

#include <atomic>

namespace evertill {

namespace {

void bindAll(QSqlQuery &query, const QVariantList &values)
{
    for (int position = 0; position < values.size(); ++position)
        query.bindValue(position, values[position]);
}

void bindAll(QSqlQuery &query, std::span<const PlainValue> values)
{
    CipherDriver::bindPlain(query, values);
}

qint64 newRowId(const QSqlQuery &query)
{
    return query.numRowsAffected() > 0 ? query.lastInsertId().toLongLong() : 0;
}

} // namespace

Sql::Sql(const QString &path, const DatabaseKey &key, Mode mode) : m_path(path)
{
    static std::atomic<int> connections = 0;
    m_name = QString("evertill-%1").arg(++connections);
    m_database = QSqlDatabase::addDatabase(new CipherDriver, m_name);
    m_database.setDatabaseName(path);
    m_database.setConnectOptions(mode == Mode::Create ? "create" : "");
    if (!m_database.open({}, QString::fromLatin1(key.toHex()))) {
        const QSqlError error = m_database.lastError();
        disconnect();
        if (error.nativeErrorCode().toInt() == SQLITE_NOTADB)
            refuse(ErrorCode::WrongKey, QObject::tr("That key does not open %1. Use this till's own key or its "
                                                    "recovery code. Nothing was changed.")
                                            .arg(path));
        fail(error);
    }
}

Sql::~Sql()
{
    disconnect();
}

void Sql::disconnect()
{
    m_prepared.clear();
    m_database.close();
    m_database = QSqlDatabase();
    QSqlDatabase::removeDatabase(m_name);
}

template <class Values, class Use>
void Sql::execute(const QString &statement, const Values &values, const Use &use)
{
    // The query leaves the cache while it runs, so that `use` may run the same statement again.
    std::unique_ptr<QSqlQuery> &slot = m_prepared[statement];
    std::unique_ptr<QSqlQuery> query = std::move(slot);
    if (!query) {
        query = std::make_unique<QSqlQuery>(m_database);
        query->setForwardOnly(true);
        if (!query->prepare(statement))
            fail(query->lastError());
    }
    bindAll(*query, values);
    if (query->exec())
        use(*query);
    if (const QSqlError error = query->lastError(); error.isValid())
        fail(error);
    query->finish();
    slot = std::move(query);
}

int Sql::run(const QString &statement, const QVariantList &values)
{
    int changed = 0;
    execute(statement, values, [&](const QSqlQuery &query) { changed = query.numRowsAffected(); });
    return changed;
}

qint64 Sql::insert(const QString &statement, const QVariantList &values)
{
    qint64 rowId = 0;
    execute(statement, values, [&](const QSqlQuery &query) { rowId = newRowId(query); });
    return rowId;
}

int Sql::runPlain(const QString &statement, std::span<const PlainValue> values)
{
    int changed = 0;
    execute(statement, values, [&](const QSqlQuery &query) { changed = query.numRowsAffected(); });
    return changed;
}

qint64 Sql::insertPlain(const QString &statement, std::span<const PlainValue> values)
{
    qint64 rowId = 0;
    execute(statement, values, [&](const QSqlQuery &query) { rowId = newRowId(query); });
    return rowId;
}

QVariant Sql::value(const QString &statement, const QVariantList &values)
{
    QVariant first;
    scan(statement, values, [&](const QSqlQuery &row) {
        first = row.value(0);
        return false;
    });
    return first;
}

void Sql::each(const QString &statement, const QVariantList &values,
               const std::function<void(const QSqlQuery &)> &visit)
{
    scan(statement, values, [&](const QSqlQuery &row) {
        visit(row);
        return true;
    });
}

void Sql::scan(const QString &statement, const QVariantList &values,
               const std::function<bool(const QSqlQuery &)> &visit)
{
    execute(statement, values, [&](QSqlQuery &query) {
        while (query.next() && visit(query)) {
        }
    });
}

void Sql::checkLastRead()
{
    static const QString anyRead = "SELECT 1 FROM sqlite_master LIMIT 1";
    value(anyRead);
}

void Sql::refuseDamage() const
{
    refuse(
        ErrorCode::Damaged,
        QObject::tr(
            "The database %1 is damaged. Close Evertill and start it again: it then sets the file aside and rebuilds the till.")
            .arg(m_path));
}

void Sql::rollBack() noexcept
{
    ++m_rollbacks;
    QSqlQuery(m_database).exec("ROLLBACK");
}

void Sql::fail(const QSqlError &error) const
{
    switch (error.nativeErrorCode().toInt()) {
    case SQLITE_FULL:
        refuse(ErrorCode::DiskFull,
               QObject::tr("The disk is full, so this was not saved. Free some space on the disk that holds %1, "
                           "then try again.")
                   .arg(QFileInfo(m_path).absolutePath()));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        refuseDamage();
    default:
        refuse(ErrorCode::Storage, QObject::tr("The database %1 could not be used (%2). Check the disk and the "
                                               "folder's permissions, then try again.")
                                       .arg(m_path, error.databaseText()));
    }
}

} // namespace evertill
