#include "models/shop/customers/Customers.h"

#include <QRegularExpression>

namespace evertill {

namespace {

constexpr int mostNames = 96;

/// People space a number as they please, and give it with or without its country's code and its leading zero.
struct PhoneNumber
{
    QString digits;
    bool hasCountry = false;

    static PhoneNumber within(const QString &text)
    {
        static const QRegularExpression other(R"(\(0\)|[^0-9])");
        const QString plain = withAsciiDigits(text).trimmed();
        return {QString(plain).remove(other), plain.contains(u'+') || plain.startsWith(u"00")};
    }

    /// Nothing unless all of `text` could be a phone number.
    static std::optional<PhoneNumber> from(const QString &text)
    {
        static const QRegularExpression form(R"(\A[0-9\s+()./-]+\z)");
        const PhoneNumber number = within(text);
        return form.match(withAsciiDigits(text)).hasMatch() && number.digits.size() >= 3 ? std::optional(number)
                                                                                         : std::nullopt;
    }

    QString significant() const
    {
        const qsizetype zeros = digits.startsWith(u"00") && hasCountry ? 2 : digits.startsWith(u'0') ? 1 : 0;
        return digits.size() > 4 ? digits.mid(zeros) : digits;
    }

    bool isFoundBy(const PhoneNumber &typed) const
    {
        const QString wanted = typed.significant();
        if (digits.contains(wanted))
            return true;
        // In Russia and its neighbours an 8 stands where others have a 0.
        if (!typed.hasCountry && wanted.size() == 11 && wanted.startsWith(u'8') && digits.endsWith(wanted.mid(1)))
            return true;
        if (hasCountry || (!typed.hasCountry && wanted.size() < 10))
            return false;
        const QString own =
            digits.size() == 11 && digits.startsWith(u'8') && wanted.startsWith(u'7') ? digits.mid(1) : significant();
        // A country's code has one to three digits.
        for (qsizetype code = 1; code <= 3 && wanted.size() - code >= 4; ++code) {
            if (const QString rest = wanted.mid(code); own.startsWith(rest) || digits.startsWith(rest))
                return true;
        }
        return false;
    }
};

} // namespace

QList<Customer> searchCustomers(Transaction &transaction, const QString &text, qsizetype count)
{
    QList<Customer> found;
    QSet<QString> seen;
    const auto add = [&](const QString &condition, const QVariantList &values,
                         const std::function<bool(const QString &)> &fits = {}) {
        transaction.sql.scan(
            "SELECT id, phone FROM customers WHERE deleted_at IS NULL" + condition + " ORDER BY name COLLATE NOCASE",
            values, [&](const QSqlQuery &row) {
                const QString id = row.value(0).toString();
                if (found.size() < count && !seen.contains(id) && (!fits || fits(row.value(1).toString()))) {
                    seen << id;
                    found << findCustomer(transaction, id).value_or(Customer());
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
