#pragma once

#include "sync/protocol/Schema.h"

#include <QVariant>

namespace evertill {

/// A row in the two forms in which a device keeps it: for its table, and for the outbox. Both are made in one pass,
/// since each look into a QJsonObject copies text, and an import makes millions.
class EncodedRow
{
public:
    explicit EncodedRow(const Table &table);

    // These check what they are given as Table::check() does, and throw a Refusal. A null is left out.

    /// Passes over the columns that have been set already.
    void add(const Row &row);
    void set(QStringView column, const QString &text);
    void checkRequired() const;

    /// In the order of the table's columns.
    const QVariantList &stored() const { return m_stored; }
    QVariant stored(QStringView column) const { return m_stored.value(placeOf(column)); }
    bool isNested() const { return m_isNested; }
    QByteArray json() const { return m_json + '}'; }

private:
    qsizetype placeOf(QStringView column) const;
    void setText(qsizetype place, const QString &text);
    QByteArray &beginField(qsizetype place);

    const Table &m_table;
    QVariantList m_stored;
    QByteArray m_json;
    bool m_isNested = false;
};

/// In the replica a decimal is a whole number of 10^-scale units, so that SQL adds it up exactly.
QVariant toStored(const Column &column, const QJsonValue &value);

} // namespace evertill
