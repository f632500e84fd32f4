#pragma once

#include "sync/protocol/Result.h"
#include "sync/server/postgres/NewRows.h"

#include <QByteArrayView>
#include <QHash>
#include <QScopeGuard>
#include <QStringList>
#include <QVariant>

#include <deque>
#include <functional>
#include <memory>
#include <optional>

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
    std::string_view view(int row, int column) const
    {
        return {bytes(row, column).data(), size_t(bytes(row, column).size())};
    }
    QString text(int row, int column) const { return QString::fromUtf8(bytes(row, column)); }
    qint64 number(int row, int column) const { return bytes(row, column).toLongLong(); }
    bool flag(int row, int column) const { return bytes(row, column).startsWith('t'); }

private:
    std::shared_ptr<pg_result> m_result;
};

/// One connection to PostgreSQL, for one thread at a time. It connects when first used and again after a loss.
///
/// Statements go in a pipeline: those whose rows nobody wants are not waited for, and a failure of one is the failure
/// of the next that is waited for, or of the commit.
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
            begin(true);
            auto undo = qScopeGuard([&] { rollBack(); });
            const auto commit = [&] {
                end();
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

    /// Like transact(), in fewer round trips, for `work` in which each statement may commit by itself.
    template <class Work>
    auto glance(Work &&work)
    {
        return attempt([&] {
            begin(false);
            const auto tidy = qScopeGuard([&] { rollBack(); });
            auto outcome = work();
            end();
            return outcome;
        });
    }

    // These are for use inside those two. They refuse with DuplicateId or RejectedData when the data is at fault,
    // and with Unavailable otherwise.

    /// A QStringList among `values` becomes an array, and an invalid QVariant a null.
    PgRows query(const QString &statement, const QVariantList &values = {});
    /// For a frequent statement. It is planned once for all values, so it must name a key that only one index serves.
    PgRows lookUp(const QString &statement, const QVariantList &values);
    /// The same, without waiting.
    void queue(const QString &statement, const QVariantList &values);
    void script(const QString &statements);
    /// `columns` has commas between. It does not wait.
    void insert(const QString &table, const QString &columns, const NewRows &rows);
    /// The same with an `ending`, such as "RETURNING id", whose rows it waits for. It does not wait for what `behind`
    /// sends, which keeps PostgreSQL busy while the caller works on those rows.
    PgRows insertAnd(const QString &table, const QString &columns, const NewRows &rows, const QString &ending,
                     const std::function<void()> &behind = {});

    /// The payloads of those that have come for this connection's LISTEN, waiting at most `patience` for the first.
    QStringList notifications(std::chrono::milliseconds patience);

    static bool answers(const QString &url);

private:
    struct Parameters;
    struct Sent
    {
        bool isWanted = false;
        /// The statement, if this prepares one.
        QString prepares;
        /// Gets its rows, if given.
        std::shared_ptr<std::optional<PgRows>> keeper;
    };
    struct Insert
    {
        QString statement;
        std::vector<NewRows::Form> forms;
    };

    void begin(bool asOne);
    void end();
    void rollBack() noexcept;
    bool isConnected() const;
    void connect();
    void disconnect();
    void confine();
    void nameTenant();
    const Insert &insertInto(const QString &table, const QString &columns);
    void sendInsert(const QString &table, const QString &columns, const NewRows &rows, const QString &ending);
    void sendPrepared(const QString &statement, const Parameters &parameters, bool isWanted);
    void noteSent(int accepted, Sent sent);
    /// Waits for all that has been sent, and gives the rows that are wanted.
    PgRows collect();
    /// Waits for the first that has been sent.
    Result<PgRows> receive();
    PgRows checked(pg_result *result);

    QString m_url;
    Reach m_reach;
    QString m_tenantId;
    /// By table and columns.
    QHash<std::pair<QString, QString>, Insert> m_inserts;
    /// From statements to their names.
    QHash<QString, QByteArray> m_prepared;
    qint64 m_lastName = 0;
    std::deque<Sent> m_sent;
    bool m_isInTransaction = false;
    /// Whether the session has been told m_tenantId.
    bool m_tenantIsNamed = false;
    pg_conn *m_connection = nullptr;
};

} // namespace evertill
