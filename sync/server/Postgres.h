#pragma once

#include "sync/protocol/Result.h"

#include <QByteArrayView>
#include <QHash>
#include <QScopeGuard>
#include <QStringList>
#include <QVariant>

#include <memory>

struct pg_conn;
struct pg_result;

namespace evertill {

/// As SQL: the name of the role that requests are served under. Roles belong to a whole cluster, so each database has
/// its own.
constexpr auto servingRole = "('evertill_serving_' || current_database())::name";
/// The tenant of the rows that belong to none.
constexpr auto noTenant = "00000000-0000-0000-0000-000000000000";

class PgRows
{
public:
    explicit PgRows(pg_result *result);

    int size() const;
    int columnCount() const;
    bool isEmpty() const { return size() == 0; }
    bool isNull(int row, int column) const;
    QByteArrayView bytes(int row, int column) const;
    QString text(int row, int column) const { return QString::fromUtf8(bytes(row, column)); }
    qint64 number(int row, int column) const { return bytes(row, column).toLongLong(); }
    bool flag(int row, int column) const { return bytes(row, column).startsWith('t'); }

private:
    std::shared_ptr<pg_result> m_result;
};

/// Rows to insert, value by value. They travel as one array of texts for each column, since PostgreSQL refuses COPY
/// into a table that has row-level security.
class NewRows
{
public:
    NewRows &add(QByteArrayView value);
    /// A null QString is a null.
    NewRows &addText(const QString &value) { return value.isNull() ? addNull() : add(value.toUtf8()); }
    NewRows &addNumber(qint64 value) { return add(QByteArray::number(value)); }
    NewRows &addNull();
    void endRow();

    /// Each in the binary form of a text[].
    QByteArrayList arrays() const;

private:
    QByteArray &startValue(qint32 size);

    QByteArrayList m_columns;
    qsizetype m_nextColumn = 0;
    qint32 m_count = 0;
};

/// One connection to PostgreSQL, for one thread at a time. It connects when first used and again after a loss.
class Postgres
{
public:
    enum class Reach {
        Everything,
        /// Row-level security shows it only the tenant given to actFor(), and it cannot bypass that.
        OneTenant,
    };

    explicit Postgres(QString url, Reach reach = Reach::Everything);
    ~Postgres();
    Q_DISABLE_COPY_MOVE(Postgres)

    /// For the open transaction and those that follow. Empty for none.
    void actFor(const QString &tenantId);

    /// Runs `work` in one transaction; a Refusal rolls it back and becomes the result.
    template <class Work>
    auto transact(Work &&work)
    {
        return attempt([&] {
            begin();
            auto undo = qScopeGuard([&] { rollBack(); });
            const auto commit = [&] {
                query("COMMIT");
                undo.dismiss();
            };
            if constexpr (std::is_void_v<decltype(work())>) {
                work();
                commit();
            } else {
                auto outcome = work();
                commit();
                return outcome;
            }
        });
    }

    // These are for use inside transact(). They refuse with DuplicateId or RejectedData when the data is at fault,
    // and with Unavailable otherwise.

    /// A QStringList among `values` becomes an array, and an invalid QVariant a null.
    PgRows query(const QString &statement, const QVariantList &values = {});
    void script(const QString &statements);
    /// `columns` has commas between.
    void insert(const QString &table, const QString &columns, const NewRows &rows);

    /// The payloads of those that have come for this connection's LISTEN, waiting at most `patience` for the first.
    QStringList notifications(std::chrono::milliseconds patience);

    static bool answers(const QString &url);

private:
    void begin();
    void rollBack() noexcept;
    void connect();
    void confine();
    QString tenantSetting() const;
    PgRows checked(pg_result *result);

    QString m_url;
    Reach m_reach;
    QString m_tenantId;
    /// By table and columns.
    QHash<std::pair<QString, QString>, QByteArray> m_inserts;
    pg_conn *m_connection = nullptr;
};

} // namespace evertill
