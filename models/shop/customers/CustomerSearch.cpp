#include "models/shop/customers/Customers.h"

#include "models/shop/common/TillBooks.h"
#include "models/shop/customers/PhoneNumber.h"
#include "sync/replica/text/Alphabet.h"

namespace evertill {

namespace {

constexpr int mostNames = 96;

} // namespace

QList<Customer> searchCustomers(Transaction &transaction, const QString &text, qsizetype count)
{
    QList<Customer> found;
    QSet<QString> seen;
    const Books books = booksOf(transaction);
    const bool hasPairs = transaction.sql.value("SELECT 1 FROM customer_pairs LIMIT 1").isValid();
    const QString collation = collationFor(transaction.sql, "customers");
    const auto add = [&](const QString &condition, const QVariantList &values,
                         const std::function<bool(const QString &)> &fits = {}) {
        transaction.sql.scan(
            "SELECT id, phone FROM customers WHERE deleted_at IS NULL" + condition + " ORDER BY name" + collation,
            values, [&](const QSqlQuery &row) {
                if (found.size() >= count || (fits && !fits(row.value(1).toString())))
                    return found.size() < count;
                // Whoever was made one with another is found by their own details, and shown as that
                // other.
                const QString id = hasPairs ? shownCustomerId(books, row.value(0).toString()) : row.value(0).toString();
                if (!seen.contains(id) && (id == row.value(0) || !condition.isEmpty())) {
                    seen << id;
                    if (const std::optional<Customer> customer = findCustomer(transaction, id))
                        found << *customer;
                }
                return found.size() < count;
            });
    };
    if (text.trimmed().isEmpty()) {
        add({}, {});
        return found;
    }
    const Table &customers = transaction.rows.schema().table(u"customers");
    for (const QString &expression :
         {SearchIndex::wordStarts(text), transaction.rows.search().wordParts(customers, text, mostNames)}) {
        if (!expression.isEmpty() && found.size() < count)
            add(" AND local_id IN (SELECT docid FROM customers_search WHERE words MATCH ?)", {expression});
    }
    if (const auto typed = PhoneNumber::from(text); typed && found.size() < count) {
        QString bare = "phone";
        for (const QChar mark : QStringView(u" ()./-"))
            bare = QString("replace(%1, '%2', '')").arg(bare, mark);
        add(" AND instr(" + bare + ", ?)", {typed->digits.right(3)},
            [&](const QString &phone) { return PhoneNumber::within(phone).isFoundBy(*typed); });
    }
    return found;
}

} // namespace evertill
