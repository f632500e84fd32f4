#include "models/shop/customers/Customers.h"

#include "models/retail/Countries.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TillBooks.h"
#include "models/shop/common/TypedText.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QRegularExpression>

namespace evertill {

namespace {

Customer customerOf(const Row &row)
{
    Customer customer{row.value(u"id").toString()};
    for (const CustomerField &field : customerFields())
        customer.*field.member = row.value(field.column).toString();
    return customer;
}

Row changedFields(Transaction &transaction, const Customer &shown, const Customer &edited)
{
    Row fields;
    if (edited.creditLimit != shown.creditLimit) {
        const PricingRules rules = ShopProfile::read(transaction).rules;
        const Money limit =
            edited.creditLimit.trimmed().isEmpty() ? Money() : must(rules.format().readAmount(edited.creditLimit));
        if (limit != rules.currency.fromStored(shown.creditLimit))
            fields.insert(u"credit_limit", limit == Money() ? QJsonValue() : rules.currency.toString(limit));
    }
    if (const auto other =
            edited.memberCard == shown.memberCard ? std::nullopt : findMember(transaction, edited.memberCard);
        other && other->id != shown.id)
        refuse(ErrorCode::Invalid, QObject::tr("%1 has that member's card already.").arg(other->name));
    if (edited.name != shown.name || shown.id.isEmpty())
        fields.insert(u"name", requiredText(edited.name, QObject::tr("The customer's name")));
    if (edited.email != shown.email)
        fields.insert(u"email", textOrNull(customerEmail(edited.email)));
    if (edited.phone != shown.phone)
        fields.insert(u"phone", textOrNull(withAsciiDigits(typedText(edited.phone, QObject::tr("The phone number")))));
    if (edited.note != shown.note)
        fields.insert(u"note", textOrNull(typedText(edited.note, QObject::tr("The note"))));
    if (edited.country != shown.country)
        fields.insert(u"country",
                      edited.country.trimmed().isEmpty() ? QJsonValue() : must(parseCountry(edited.country)));
    for (const CustomerField &field : customerFields()) {
        if (edited.*field.member != shown.*field.member && !fields.contains(field.column)
            && field.member != &Customer::creditLimit)
            fields.insert(field.column, textOrNull(typedText(edited.*field.member, columnLabel(field.column))));
    }
    return fields;
}

} // namespace

const QList<CustomerField> &customerFields()
{
    static const QList<CustomerField> fields{{"name", &Customer::name},
                                             {"email", &Customer::email},
                                             {"phone", &Customer::phone},
                                             {"note", &Customer::note},
                                             {"company", &Customer::company},
                                             {"address", &Customer::address},
                                             {"postcode", &Customer::postcode},
                                             {"city", &Customer::city},
                                             {"country", &Customer::country},
                                             {"tax_number", &Customer::taxNumber},
                                             {"customer_group", &Customer::group},
                                             {"member_card", &Customer::memberCard},
                                             {"credit_limit", &Customer::creditLimit}};
    return fields;
}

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

std::optional<Customer> findMember(Transaction &transaction, const QString &card)
{
    const QVariant id = transaction.sql.value(
        "SELECT id FROM customers WHERE member_card = ? COLLATE NOCASE AND deleted_at IS NULL ORDER BY +id",
        {card.simplified()});
    return id.isValid() ? findCustomer(transaction, shownCustomerId(booksOf(transaction), id.toString()))
                        : std::nullopt;
}

PurchaseSummary purchasesOf(Transaction &transaction, const QString &customerId, const Currency &currency)
{
    PurchaseSummary purchases;
    for (const QString &member : familyOf(booksOf(transaction), customerId))
        transaction.sql.each(
            "SELECT sum(is_sale AND (settled = 0 OR settled <> total)), sum(total - settled) FROM (SELECT total,"
            " refund_of IS NULL AND without_receipt IS NOT 1 AS is_sale, (SELECT coalesce(sum(net), 0) FROM sale_lines"
            " WHERE sale_id = sales.id AND balance_kind = 'account') AS settled FROM sales WHERE customer_id = ?)",
            {member}, [&](const QSqlQuery &row) {
                purchases.purchases += row.value(0).toLongLong();
                purchases.spent += currency.fromScaled(row.value(1).toLongLong());
            });
    return purchases;
}

QString copyOfCustomer(Transaction &transaction, const Staff &staff, const QString &customerId)
{
    const std::optional<Row> customer =
        customerId.isEmpty() ? std::nullopt : transaction.rows.find(u"customers", customerId);
    if (!customer || (isDeleted(*customer) && isErased(transaction, customerId)))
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
        if (isErased(transaction, shown.id))
            refuse(ErrorCode::NotFound, QObject::tr("That customer has been erased."));
        const Customer current = findCustomer(transaction, shown.id).value_or(shown);
        Customer wanted = edited;
        for (const auto &[column, field] : customerFields())
            wanted.*field = reconciled(shown.*field, edited.*field, current.*field, field == &Customer::note);
        const Row fields = changedFields(transaction, shown, wanted);
        if (fields.contains(u"credit_limit"))
            staff.mustBeManager(transaction, QObject::tr("change a credit limit"));
        if (fields.contains(u"customer_group") && !staff.mayApprove(transaction))
            refuse(ErrorCode::Denied,
                   QObject::tr("Only a manager can change a customer's group, since it sets prices."));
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
