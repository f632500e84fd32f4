#pragma once

#include "sync/server/api/Call.h"

namespace evertill {

/// What the parameters of GET /api/state narrow it to. For use inside a transaction.
class RowFilters
{
public:
    using Conditions = QList<std::pair<QString, QVariant>>;

    /// Throws a Refusal for a value that makes no sense.
    explicit RowFilters(const Call &call);

    static QStringList parameters(const Schema &schema);

    /// The first parameter that has no meaning for that table. Empty if all have one.
    QString misfitFor(const Table &table) const;
    /// See TableReader::Slice.
    Conditions conditionsFor(const Table &table) const;

private:
    struct Filter
    {
        QString parameter;
        QVariant value;
        /// Gives nothing for a table that it does not apply to.
        std::function<QString(const Table &)> condition;
    };

    void addLookUp(const Call &call, const LookUp &lookUp);
    void addDay(const Call &call, const QString &parameter);

    QList<Filter> m_filters;
};

} // namespace evertill
