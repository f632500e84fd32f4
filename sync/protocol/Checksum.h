#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

/// Of a set of rows, in any order and however their decimals are spelt. It reveals accidents, not forgery.
class Checksum
{
public:
    void add(const Table &table, const Row &row);
    void add(Checksum other) { m_sum += other.m_sum; }

    /// 16 hex digits.
    QString toString() const { return QString::number(m_sum, 16).rightJustified(16, u'0'); }
    bool operator==(const Checksum &) const = default;

    static Checksum of(const Table &table, const Row &row);

private:
    quint64 m_sum = 0;
};

/// Some rows of one table, each with its parts, as either side of a sync holds them.
class RowTally
{
public:
    /// `amount` is the decimal column of `table` that is added up.
    RowTally(const Table &table, const Column &amount) : m_table(table), m_amount(amount) {}

    void add(const Row &row);
    void addPart(const Table &part, const Row &row);

    /// "count", "total" and "checksum".
    QJsonObject summary() const;
    /// Each row's id, and the checksum of it and its parts.
    QJsonObject rows() const;

private:
    const Table &m_table;
    const Column &m_amount;
    qint64 m_total = 0;
    QMap<QString, Checksum> m_rows;
};

} // namespace evertill
