#pragma once

#include "sync/protocol/Result.h"
#include "sync/replica/database/CipherDriver.h"
#include "sync/replica/database/DatabaseKey.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>
#include <memory>
#include <unordered_map>

namespace evertill {

/// One connection to an encrypted database, for one thread. It keeps its statements prepared, and throws a Refusal
/// that a person can act on when one fails.
///
/// A Refusal rolls back the whole transaction, so a frequent UPDATE says OR FAIL. Otherwise SQLite prepares to undo
/// that one statement, which encrypts each page that it touches and flushes the search index: ten times the work.
class Sql
{
public:
    enum class Mode { Existing, Create };

    Sql(const QString &path, const DatabaseKey &key, Mode mode);
    ~Sql();
    Q_DISABLE_COPY_MOVE(Sql)

    /// Gives the number of rows changed.
    int run(const QString &statement, const QVariantList &values = {});
    /// Gives the new row's rowid, or 0 if the statement changed nothing.
    qint64 insert(const QString &statement, const QVariantList &values);
    /// The same two, for the statements that run millions of times.
    int runPlain(const QString &statement, std::span<const PlainValue> values);
    qint64 insertPlain(const QString &statement, std::span<const PlainValue> values);
    /// The first column of the first row; invalid if there is none or it is null.
    QVariant value(const QString &statement, const QVariantList &values = {});
    void each(const QString &statement, const QVariantList &values,
              const std::function<void(const QSqlQuery &)> &visit);
    /// Like each(), until `visit` returns false.
    void scan(const QString &statement, const QVariantList &values,
              const std::function<bool(const QSqlQuery &)> &visit);

    /// SQLCipher hands over zeros for a page that fails its check, and only fails the next read. So what a transaction
    /// has read last is not to be trusted until this has passed.
    void checkLastRead();
    /// For data that shows itself to be damaged.
    [[noreturn]] void refuseDamage() const;

    /// See CipherDriver.
    void noteWritten(const char *name) { driver().noteWritten(name); }
    QSet<QString> takeWritten() { return driver().takeWritten(); }

    /// Ends the open transaction, if SQLite has not ended it already.
    void rollBack() noexcept;
    /// For those who remember what they have written.
    qint64 rollbacks() const { return m_rollbacks; }

private:
    template <class Values, class Use>
    void execute(const QString &statement, const Values &values, const Use &use);
    [[noreturn]] void fail(const QSqlError &error) const;
    void disconnect();
    CipherDriver &driver() const { return *static_cast<CipherDriver *>(m_database.driver()); }

    QString m_path;
    QString m_name;
    QSqlDatabase m_database;
    std::unordered_map<QString, std::unique_ptr<QSqlQuery>> m_prepared;
    qint64 m_rollbacks = 0;
};

} // namespace evertill
