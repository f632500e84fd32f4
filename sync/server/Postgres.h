#pragma once

#include "sync/protocol/Result.h"

#include <QByteArrayView>
#include <QScopeGuard>
#include <QStringList>
#include <QVariant>

#include <memory>

struct pg_conn;
struct pg_result;

namespace evertill {

class PgRows
{
public:
    explicit PgRows(pg_result *result);

    int size() const;
    bool isEmpty() const { return size() == 0; }
    bool isNull(int row, int column) const;
    QByteArrayView bytes(int row, int column) const;
    QString text(int row, int column) const { return QString::fromUtf8(bytes(row, column)); }
    qint64 number(int row, int column) const { return bytes(row, column).toLongLong(); }
    bool flag(int row, int column) const { return bytes(row, column).startsWith('t'); }

private:
    std::shared_ptr<pg_result> m_result;
};

/// Rows in the text form of COPY.
class CopyData
{
public:
    CopyData &add(QByteArrayView value);
    /// A null QString is a null.
    CopyData &addText(const QString &value) { return value.isNull() ? addNull() : add(value.toUtf8()); }
    CopyData &addNumber(qint64 value) { return add(QByteArray::number(value)); }
    CopyData &addNull();
    void endRow() { m_bytes.back() = '\n'; }

    const QByteArray &bytes() const { return m_bytes; }

private:
    QByteArray m_bytes;
};

/// One connection to PostgreSQL, for one thread at a time. It connects when first used and again after a loss.
class Postgres
{
public:
    explicit Postgres(QString url);
    ~Postgres();
    Q_DISABLE_COPY_MOVE(Postgres)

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
    /// `target` is "table (column, ...)".
    void copy(const QString &target, const CopyData &data);

    /// The payloads of those that have come for this connection's LISTEN, waiting at most `patience` for the first.
    QStringList notifications(std::chrono::milliseconds patience);

    static bool answers(const QString &url);

private:
    void begin();
    void rollBack() noexcept;
    void connect();
    PgRows checked(pg_result *result);

    QString m_url;
    pg_conn *m_connection = nullptr;
};

} // namespace evertill
