#include "models/shop/common/TillBooks.h"

#include <QSqlQuery>
#include <QSqlRecord>

namespace evertill {

Books booksOf(Transaction &transaction)
{
    return {SqlDialect::Till, [&sql = transaction.sql](QString statement, const QVariantList &values) {
                QList<QStringList> rows;
                statement.replace("tenant_id = $1", "?1 IS NULL").replace(u'$', u'?');
                sql.each(statement, QVariantList{QVariant()} + values, [&](const QSqlQuery &found) {
                    const qsizetype count = rows.isEmpty() ? found.record().count() : rows.first().size();
                    QStringList &row = rows.emplaceBack();
                    for (int column = 0; column < count; ++column)
                        row << found.value(column).toString();
                });
                return rows;
            }};
}

} // namespace evertill
