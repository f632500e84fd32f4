#include "sync/replica/database/CipherDriver.h"

#include "sync/platform/Files.h"
#include "sync/replica/text/Alphabet.h"

#include <QFileInfo>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlResult>
#include <QStringEncoder>
#include <QVariant>

#include <QSqlField>
#include <QSqlRecord>
#include <sqlite3.h>

namespace evertill {

namespace {

QSqlError lastErrorOf(sqlite3 *database)
{
    int code = sqlite3_errcode(database);
    // SQLite says SQLITE_FULL for a failed write to the database, but not for one to its shared-memory file.
    const int systemError = sqlite3_system_errno(database);
    if ((code == SQLITE_IOERR || code == SQLITE_CANTOPEN) && platform::meansDiskFull(systemError))
        code = SQLITE_FULL;
    // SQLCipher gives this code for a page that fails its check. A faulty statement has words of its own.
    if (code == SQLITE_ERROR && qstrcmp(sqlite3_errmsg(database), sqlite3_errstr(SQLITE_ERROR)) == 0)
        code = SQLITE_CORRUPT;
    return QSqlError({}, QString::fromUtf8(sqlite3_errmsg(database)), QSqlError::StatementError, QString::number(code));
}

class CipherResult : public QSqlResult
{
public:
    CipherResult(const QSqlDriver *owner, sqlite3 *database) : QSqlResult(owner), m_database(database) {}
    ~CipherResult() override { sqlite3_finalize(m_statement); }
    Q_DISABLE_COPY_MOVE(CipherResult)

    void bindPlain(std::span<const PlainValue> values)
    {
        sqlite3_reset(m_statement);
        for (const PlainValue &value : values) {
            const int parameter = int(++m_boundCount);
            const auto *text = std::get_if<std::string_view>(&value);
            const auto *number = std::get_if<qint64>(&value);
            const int status =
                text     ? sqlite3_bind_text(m_statement, parameter, text->data(), int(text->size()), SQLITE_STATIC)
                : number ? sqlite3_bind_int64(m_statement, parameter, *number)
                         : sqlite3_bind_null(m_statement, parameter);
            m_bindStatus = m_bindStatus == SQLITE_OK ? status : m_bindStatus;
        }
    }

protected:
    bool prepare(const QString &query) override
    {
        sqlite3_finalize(m_statement);
        m_statement = nullptr;
        const int status = sqlite3_prepare_v2(m_database, query.toUtf8().constData(), -1, &m_statement, nullptr);
        m_bound.assign(size_t(sqlite3_bind_parameter_count(m_statement)), {});
        return succeeded(status);
    }

    // Qt's own version rewrites placeholders, and its bindValue() files each value under a generated name.
    bool savePrepare(const QString &query) override { return prepare(query); }

    using QSqlResult::bindValue;
    void bindValue(int position, const QVariant &value, QSql::ParamType /*type*/) override
    {
        if (m_boundCount++ == 0)
            sqlite3_reset(m_statement);
        if (m_bindStatus == SQLITE_OK)
            m_bindStatus = bind(position + 1, value, m_bound.at(size_t(position)));
    }

    bool exec() override
    {
        const size_t given = std::exchange(m_boundCount, 0);
        Q_ASSERT(given == m_bound.size());
        if (!succeeded(std::exchange(m_bindStatus, SQLITE_OK)))
            return false;
        if (given == 0)
            sqlite3_reset(m_statement);
        setAt(QSql::BeforeFirstRow);
        setSelect(sqlite3_column_count(m_statement) > 0);
        setActive(step());
        return isActive();
    }

    bool reset(const QString &query) override { return prepare(query) && exec(); }

    // exec() has already stepped to the first row.
    bool fetchFirst() override { return at() == QSql::BeforeFirstRow && arriveAt(0); }
    bool fetchNext() override { return m_onRow && step() && arriveAt(at() + 1); }
    bool fetch(int row) override { return row == 0 ? fetchFirst() : row == at() + 1 && fetchNext(); }
    bool fetchLast() override { return false; }
    void detachFromResultSet() override { sqlite3_reset(m_statement); }

    QVariant data(int column) override
    {
        switch (sqlite3_column_type(m_statement, column)) {
        case SQLITE_NULL:
            return {};
        case SQLITE_INTEGER:
            return qint64(sqlite3_column_int64(m_statement, column));
        case SQLITE_BLOB: {
            const auto *bytes = static_cast<const char *>(sqlite3_column_blob(m_statement, column));
            return QByteArray(bytes, sqlite3_column_bytes(m_statement, column));
        }
        default: {
            const auto *text = reinterpret_cast<const char *>(sqlite3_column_text(m_statement, column));
            return QString::fromUtf8(text, sqlite3_column_bytes(m_statement, column));
        }
        }
    }

    QSqlRecord record() const override
    {
        QSqlRecord columns;
        for (int column = 0; column < sqlite3_column_count(m_statement); ++column)
            columns.append(QSqlField(QString::fromUtf8(sqlite3_column_name(m_statement, column))));
        return columns;
    }

    bool isNull(int column) override { return sqlite3_column_type(m_statement, column) == SQLITE_NULL; }
    int size() override { return -1; }
    int numRowsAffected() override { return sqlite3_changes(m_database); }
    QVariant lastInsertId() const override { return qint64(sqlite3_last_insert_rowid(m_database)); }

private:
    int bind(int parameter, const QVariant &value, QByteArray &kept)
    {
        switch (value.typeId()) {
        case QMetaType::UnknownType:
            return sqlite3_bind_null(m_statement, parameter);
        case QMetaType::Bool:
        case QMetaType::Int:
        case QMetaType::LongLong:
            return sqlite3_bind_int64(m_statement, parameter, value.toLongLong());
        case QMetaType::QByteArray:
            kept = value.toByteArray();
            return sqlite3_bind_blob(m_statement, parameter, kept.constData(), int(kept.size()), SQLITE_STATIC);
        default: {
            Q_ASSERT(value.typeId() == QMetaType::QString);
            const auto &text = *static_cast<const QString *>(value.constData());
            if (const qsizetype room = m_encoder.requiredSpace(text.size()) + 1; kept.size() < room)
                kept.resize(room);
            char *start = kept.data();
            const char *end = text.isEmpty() ? start : m_encoder.appendToBuffer(start, text);
            return sqlite3_bind_text(m_statement, parameter, start, int(end - start), SQLITE_STATIC);
        }
        }
    }

    bool step()
    {
        const int status = sqlite3_step(m_statement);
        m_onRow = status == SQLITE_ROW;
        return m_onRow || status == SQLITE_DONE || succeeded(status);
    }

    bool arriveAt(int row)
    {
        if (m_onRow)
            setAt(row);
        return m_onRow;
    }

    bool succeeded(int status)
    {
        if (status != SQLITE_OK)
            setLastError(lastErrorOf(m_database));
        return status == SQLITE_OK;
    }

    sqlite3 *m_database;
    sqlite3_stmt *m_statement = nullptr;
    /// What each parameter points into. They are used again, since a bulk write binds millions of short texts.
    std::vector<QByteArray> m_bound;
    QStringEncoder m_encoder{QStringEncoder::Utf8, QStringEncoder::Flag::Stateless};
    size_t m_boundCount = 0;
    int m_bindStatus = SQLITE_OK;
    bool m_onRow = false;
};

} // namespace

CipherDriver::~CipherDriver()
{
    sqlite3_close_v2(m_database);
}

bool CipherDriver::open(const QString &path, const QString & /*user*/, const QString &hexKey, const QString & /*host*/,
                        int /*port*/, const QString &options)
{
    // Before SQLite's first use. Its count of the memory in use takes a lock for each allocation.
    [[maybe_unused]] static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    close();
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (options == u"create" ? SQLITE_OPEN_CREATE : 0);
    m_files = std::make_unique<ScratchFileSystem>(QFileInfo(path).absolutePath());
    const bool opened = sqlite3_open_v2(path.toUtf8().constData(), &m_database, flags, m_files->name()) == SQLITE_OK;
    if (!opened)
        setLastError(lastErrorOf(m_database));
    if (!opened || !unlock(hexKey)) {
        close();
        setOpenError(true);
        return false;
    }
    // SQLite does not call this for a DELETE with no WHERE, nor for a table WITHOUT ROWID. Described tables have
    // neither.
    sqlite3_update_hook(
        m_database,
        [](void *driver, int /*operation*/, const char *database, const char *table, sqlite3_int64 /*rowId*/) {
            if (std::string_view(database) == "main")
                static_cast<CipherDriver *>(driver)->noteWritten(table);
        },
        this);
    sqlite3_create_collation(m_database, "ALPHABET", SQLITE_UTF8, nullptr,
                             [](void *, int oneSize, const void *one, int otherSize, const void *other) {
                                 return compareAlphabetically({static_cast<const char *>(one), size_t(oneSize)},
                                                              {static_cast<const char *>(other), size_t(otherSize)});
                             });
    setOpen(true);
    setOpenError(false);
    return true;
}

void CipherDriver::noteWritten(const char *name)
{
    if (!m_written.contains(std::string_view(name)))
        m_written.emplace(name);
}

QSet<QString> CipherDriver::takeWritten()
{
    QSet<QString> tables;
    for (const std::string &name : std::exchange(m_written, {}))
        tables << QString::fromStdString(name);
    return tables;
}

bool CipherDriver::unlock(const QString &hexKey)
{
    bool hasCipher = false;
    const auto noteAnswer = [](void *answered, int /*count*/, char ** /*values*/, char ** /*names*/) {
        *static_cast<bool *>(answered) = true;
        return 0;
    };
    sqlite3_exec(m_database, "PRAGMA cipher_version", noteAnswer, &hasCipher, nullptr);
    if (!hasCipher) {
        setLastError(QSqlError({}, QObject::tr("the SQLite library in use has no encryption; install SQLCipher"),
                               QSqlError::ConnectionError));
        return false;
    }

    // SQLCipher 4's defaults cannot read a version 3 file. With these settings one file opens under both. The
    // first must come before the key: a new file would otherwise keep version 4's larger margin on each page, which
    // Salvage does not expect. Version 4 would also write its own words for a wrong key to standard error.
    const QByteArray key = QByteArray::fromHex(hexKey.toLatin1());
    Q_ASSERT(key.size() == 32);
    const QByteArray script = "PRAGMA cipher_default_compatibility = 3; PRAGMA key = \"x'" + key.toHex()
                              + "'\"; PRAGMA cipher_page_size = 4096; PRAGMA cipher_log_level = NONE;"
                                "SELECT count(*) FROM sqlite_master";
    // Readers can meet a brief lock while another connection opens or closes the write-ahead log.
    sqlite3_busy_timeout(m_database, 5000);
    if (sqlite3_exec(m_database, script.constData(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        setLastError(lastErrorOf(m_database));
        return false;
    }
    return true;
}

void CipherDriver::close()
{
    sqlite3_close_v2(m_database);
    m_database = nullptr;
    setOpen(false);
}

bool CipherDriver::hasFeature(DriverFeature feature) const
{
    return feature == PreparedQueries || feature == PositionalPlaceholders || feature == Unicode || feature == BLOB
           || feature == LastInsertId || feature == FinishQuery;
}

void CipherDriver::bindPlain(QSqlQuery &query, std::span<const PlainValue> values)
{
    static_cast<CipherResult *>(const_cast<QSqlResult *>(query.result()))->bindPlain(values);
}

QSqlResult *CipherDriver::createResult() const
{
    return new CipherResult(this, m_database);
}

} // namespace evertill
