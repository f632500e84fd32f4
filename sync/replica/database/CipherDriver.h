#pragma once

#include "sync/replica/database/ScratchFileSystem.h"

#include <QSet>
#include <QSqlDriver>

#include <set>
#include <span>
#include <string_view>
#include <variant>

class QSqlQuery;
struct sqlite3;

namespace evertill {

/// A null, a number or UTF-8 text, which binds without a copy.
using PlainValue = std::variant<std::monostate, qint64, std::string_view>;

/// A Qt Sql driver for SQLCipher. Qt's own SQLite driver accepts `PRAGMA key` and then writes plain text.
///
/// The connection's password is the raw key as 64 hex digits, and the option "create" lets it make a missing file.
/// Queries are forward-only with positional parameters. An error's native code is SQLite's result code.
class CipherDriver : public QSqlDriver
{
public:
    CipherDriver() = default;
    ~CipherDriver() override;
    Q_DISABLE_COPY_MOVE(CipherDriver)

    bool open(const QString &path, const QString &user, const QString &hexKey, const QString &host, int port,
              const QString &options) override;
    void close() override;
    bool hasFeature(DriverFeature feature) const override;
    QSqlResult *createResult() const override;

    /// Binds every parameter of a query of this driver. The text must last until that has run.
    static void bindPlain(QSqlQuery &query, std::span<const PlainValue> values);

    /// Counts as a table that has been written.
    void noteWritten(const char *name);
    /// The tables in which rows have been written since the last call.
    QSet<QString> takeWritten();

private:
    bool unlock(const QString &hexKey);

    std::unique_ptr<ScratchFileSystem> m_files;
    sqlite3 *m_database = nullptr;
    std::set<std::string, std::less<>> m_written;
};

} // namespace evertill
