#include "models/shop/customers/CustomerPairs.h"

#include "models/shop/common/TillBooks.h"
#include "models/shop/customers/PhoneNumber.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/replica/text/SearchText.h"

#include <QSqlQuery>

namespace evertill {

namespace {

/// What can tell that two customers are one, each in one spelling.
struct Marks
{
    QString id;
    QString name;
    QString email;
    QString phone;
    QString card;

    static Marks of(const QSqlQuery &row)
    {
        // The end of a number is the same with and without its country's code.
        constexpr qsizetype comparedDigits = 8;
        return {row.value(0).toString(), searchWords(row.value(1).toString()), row.value(2).toString().toCaseFolded(),
                PhoneNumber::within(row.value(3).toString()).significant().right(comparedDigits),
                row.value(4).toString().toCaseFolded()};
    }

    /// Each starts with the initial of its kind.
    QStringList keys() const
    {
        QStringList all{u'n' + name, u'e' + email, u'p' + phone, u'c' + card};
        all.removeIf([](const QString &key) { return key.size() == 1; });
        return all;
    }

    bool differsFrom(const Marks &other) const
    {
        return std::ranges::any_of(std::array{&Marks::email, &Marks::phone}, [&](QString Marks::*mark) {
            return !(this->*mark).isEmpty() && !(other.*mark).isEmpty() && this->*mark != other.*mark;
        });
    }
};

/// As they are shown.
CustomerPair pairOf(Transaction &transaction, const QString &oneId, const QString &otherId)
{
    QList<Customer> both;
    for (const QString &id : {oneId, otherId}) {
        const auto customer = findCustomer(transaction, shownCustomerId(booksOf(transaction), id));
        if (!customer)
            refuse(ErrorCode::NotFound, QObject::tr("No customer has the id %1.").arg(id.left(40)));
        both << *customer;
    }
    std::ranges::sort(both, {}, &Customer::id);
    return {both.first(), both.last()};
}

CustomerPair decidePair(Transaction &transaction, const Staff &staff, const QString &oneId, const QString &otherId,
                        bool areSame)
{
    staff.mustBeManager(transaction, QObject::tr("say whether two customers are one"));
    CustomerPair pair = pairOf(transaction, oneId, otherId);
    if (pair.first.id == pair.second.id)
        refuse(ErrorCode::Invalid, QObject::tr("Those two are one customer already."));
    EntryWriter::record(transaction, staff.id, "customer", [&](EntryWriter &entry) {
        entry.insert(u"customer_pairs", {{"customer_id", pair.second.id},
                                         {"other_id", pair.first.id},
                                         {"are_same", areSame},
                                         {"staff_id", staff.id},
                                         {"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                                         {"decided_at", formatInstant(transaction.environment.clock.now())}});
    });
    return pair;
}

} // namespace

QList<CustomerPair> likelyDoubles(Transaction &transaction, qsizetype count)
{
    // More than this share a name or a number by chance, or because staff type the shop's own.
    constexpr qsizetype mostAlike = 6;
    QMap<QString, QList<Marks>> byMark;
    transaction.sql.each(
        "SELECT id, name, email, phone, member_card FROM customers WHERE deleted_at IS NULL ORDER BY id", {},
        [&](const QSqlQuery &row) {
            const Marks marks = Marks::of(row);
            for (const QString &key : marks.keys())
                byMark[key] << marks;
        });
    const Books books = booksOf(transaction);
    QSet<std::pair<QString, QString>> seen;
    const auto isNew = [&](const QString &one, const QString &other) {
        const qsizetype before = seen.size();
        QStringList shown{shownCustomerId(books, one), shownCustomerId(books, other)};
        shown.sort();
        seen.insert({shown.first(), shown.last()});
        return seen.size() > before && shown.first() != shown.last();
    };
    transaction.sql.each("SELECT customer_id, other_id FROM customer_pairs", {},
                         [&](const QSqlQuery &row) { isNew(row.value(0).toString(), row.value(1).toString()); });

    QList<CustomerPair> pairs;
    for (auto alike = byMark.cbegin(); alike != byMark.cend(); ++alike) {
        for (qsizetype later = 1; later < alike->size() && alike->size() <= mostAlike; ++later) {
            for (const Marks &earlier : alike->first(later)) {
                const Marks &other = alike->at(later);
                if (pairs.size() < count && !(alike.key().startsWith(u'n') && earlier.differsFrom(other))
                    && isNew(earlier.id, other.id))
                    pairs << pairOf(transaction, earlier.id, other.id);
            }
        }
    }
    return pairs;
}

Result<Customer> makeCustomersOne(Replica &replica, const Staff &staff, const QString &oneId, const QString &otherId)
{
    return replica.write([&](Transaction &transaction) {
        const CustomerPair pair = decidePair(transaction, staff, oneId, otherId, true);
        Row gained;
        for (const auto &[column, member] : customerFields()) {
            if ((pair.first.*member).isEmpty() && !(pair.second.*member).isEmpty())
                gained.insert(column, pair.second.*member);
        }
        if (BalanceFigure::fromStored(pair.second.creditLimit) > BalanceFigure::fromStored(pair.first.creditLimit))
            gained.insert(u"credit_limit", pair.second.creditLimit);
        EntryWriter::record(transaction, staff.id, "customer",
                            [&](EntryWriter &entry) { entry.update(u"customers", pair.first.id, gained); });
        return findCustomer(transaction, pair.first.id).value();
    });
}

Result<> keepCustomersApart(Replica &replica, const Staff &staff, const QString &oneId, const QString &otherId)
{
    return replica.write([&](Transaction &transaction) { decidePair(transaction, staff, oneId, otherId, false); });
}

} // namespace evertill
