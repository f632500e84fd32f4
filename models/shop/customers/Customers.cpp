#include "models/shop/customers/Customers.h"

#include "models/shop/common/TypedText.h"
#include "sync/replica/database/SearchText.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QRegularExpression>

namespace evertill {

namespace {

Customer customerOf(const Row &row)
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    return {text(u"id"), text(u"name"), text(u"email"), text(u"phone"), text(u"note")};
}

/// Empty unless all of `text` could be a phone number.
QString phoneDigits(const QString &text)
{
    static const QRegularExpression punctuation(R"([\s+()./-])");
    static const QRegularExpression digits(R"(\A[0-9]{3,}\z)");
    return digits.match(withAsciiDigits(text).remove(punctuation)).captured();
}

Row changedFields(const Customer &shown, const Customer &edited)
{
    Row fields;
    if (edited.name != shown.name || shown.id.isEmpty())
        fields.insert(u"name", requiredText(edited.name, QObject::tr("The customer's name")));
    if (edited.email != shown.email)
        fields.insert(u"email", textOrNull(customerEmail(edited.email)));
    if (edited.phone != shown.phone)
        fields.insert(u"phone", textOrNull(withAsciiDigits(typedText(edited.phone, QObject::tr("The phone number")))));
    if (edited.note != shown.note)
        fields.insert(u"note", textOrNull(typedText(edited.note, QObject::tr("The note"))));
    return fields;
}

} // namespace

QString customerEmail(const QString &typed)
{
    static const QRegularExpression emailForm(R"(\A[^@\s]+@[^@\s]+\z)");
    QString email = typedText(typed, QObject::tr("The email address"));
    if (!email.isEmpty() && !emailForm.match(email).hasMatch())
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not an email address. Correct it, or leave it out.").arg(email));
    return email;
}

std::optional<Customer> findCustomer(Transaction &transaction, const QString &id)
{
    const std::optional<Row> row = transaction.rows.find(u"customers", id);
    return row ? std::optional(customerOf(*row)) : std::nullopt;
}

QList<Customer> searchCustomers(Transaction &transaction, const QString &text, qsizetype count)
{
    QString condition;
    QVariantList values{count};
    if (!text.trimmed().isEmpty()) {
        values << searchExpression(text);
        if (values.last().toString().isEmpty())
            return {};
        condition = "local_id IN (SELECT docid FROM customers_search WHERE words MATCH ?2)";
        // People space a number as they please, and give it with or without its prefix.
        if (const QString digits = phoneDigits(text); !digits.isEmpty()) {
            QString bare = "phone";
            for (const QChar mark : QStringView(u" ()./-"))
                bare = QString("replace(%1, '%2', '')").arg(bare, mark);
            condition += " OR instr(" + bare + ", ?3)";
            values << (digits.size() > 4 && digits.startsWith(u'0') ? digits.mid(1) : digits);
        }
        condition = " AND (" + condition + u')';
    }
    QList<Customer> found;
    for (const Row &row : transaction.rows.select(
             u"customers", "WHERE deleted_at IS NULL" + condition + " ORDER BY name COLLATE NOCASE LIMIT ?1", values))
        found << customerOf(row);
    return found;
}

PurchaseSummary purchasesOf(Transaction &transaction, const QString &customerId, const Currency &currency)
{
    PurchaseSummary purchases;
    transaction.sql.each(
        "SELECT sum(refund_of IS NULL AND without_receipt IS NOT 1), sum(total) FROM sales WHERE customer_id = ?",
        {customerId}, [&](const QSqlQuery &row) {
            purchases = {row.value(0).toLongLong(), currency.fromScaled(row.value(1).toLongLong())};
        });
    return purchases;
}

QString copyOfCustomer(Transaction &transaction, const Staff &staff, const QString &customerId)
{
    const std::optional<Row> customer =
        customerId.isEmpty() ? std::nullopt : transaction.rows.find(u"customers", customerId);
    if (!customer)
        return {};
    const QString name = customer->value(u"name").toString();
    QString id = transaction.sql
                     .value("SELECT id FROM customer_copies WHERE customer_id = ? AND name = ? AND deleted_at IS NULL",
                            {customerId, name})
                     .toString();
    if (id.isEmpty())
        EntryWriter::record(transaction, staff.id, "customer", [&](EntryWriter &entry) {
            id = entry.insert(u"customer_copies", {{"customer_id", customerId}, {"name", name}});
        });
    return id;
}

Result<Customer> saveCustomer(Replica &replica, const Staff &staff, const Customer &shown, const Customer &edited)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeAbleToTrade(transaction);
        const Customer current = findCustomer(transaction, shown.id).value_or(shown);
        Customer wanted = edited;
        for (QString Customer::*field : {&Customer::name, &Customer::email, &Customer::phone, &Customer::note})
            wanted.*field = reconciled(shown.*field, edited.*field, current.*field, field == &Customer::note);
        const Row fields = changedFields(shown, wanted);
        QString id = shown.id;
        EntryWriter::record(transaction, staff.id, "customer", [&](EntryWriter &entry) {
            if (id.isEmpty())
                id = entry.insert(u"customers", fields);
            else
                entry.update(u"customers", id, fields);
        });
        return findCustomer(transaction, id).value();
    });
}

} // namespace evertill
