#include "models/exchange/CustomerRows.h"

#include "models/exchange/ImportRow.h"
#include "models/shop/Customers.h"
#include "models/shop/ListLine.h"

namespace evertill {

namespace {

QString digitsOfPhone(const Row &customer)
{
    static const QRegularExpression others("[^0-9]");
    return customer.value(u"phone").toString().remove(others);
}

std::optional<Row> knownCustomer(Transaction &transaction, const Row &wanted)
{
    const auto holders = [&](const QString &column) {
        return transaction.rows.select(u"customers",
                                       "WHERE " + column + " = ? COLLATE NOCASE AND deleted_at IS NULL ORDER BY +id",
                                       {wanted.value(column).toString()});
    };
    const bool hasEmail = wanted.contains(u"email");
    if (const QList<Row> found = hasEmail ? holders("email") : QList<Row>(); !found.isEmpty())
        return found.first();
    for (const Row &namesake : holders("name")) {
        if (!namesake.contains(u"email") && digitsOfPhone(namesake) == digitsOfPhone(wanted)
            && (!hasEmail || wanted.contains(u"phone")))
            return namesake;
        if (!hasEmail && wanted.contains(u"phone") && digitsOfPhone(namesake) == digitsOfPhone(wanted))
            return namesake;
    }
    return std::nullopt;
}

} // namespace

CustomerRows::Item CustomerRows::read(int number, const QStringList &cells)
{
    using enum ImportField;
    m_file.checkShape(cells);
    const ImportRow row(m_file, cells);
    const auto text = [&](ImportField field) { return row.text(field).value_or(QString()); };
    Item customer;
    // An empty cell clears nothing: staff may have added to a customer since.
    const auto take = [&](const QString &column, const std::function<QString()> &read) {
        if (const Result<QString> value = attempt(read))
            setField(customer.fields, column, textOrNull(*value));
        else
            customer.problems << QObject::tr("%1 The customer came in without it.").arg(value.error().message);
    };
    take("email", [&] { return customerEmail(text(Email)); });
    take("phone", [&] { return withAsciiDigits(ImportRow::codeIn(text(Phone), QObject::tr("phone number"))); });
    take("note", [&] { return row.prose(Note).value_or(QString()); });

    // "Nom" beside "Prénom" is the last name, and "Nombre" beside "Apellidos" the first.
    QString name = text(Name);
    const auto lacks = [whole = u' ' + name + u' '](const QString &part) {
        return !whole.contains(u' ' + part + u' ');
    };
    name = (lacks(text(FirstName)) ? text(FirstName) : QString()) + u' ' + name + u' '
           + (lacks(text(LastName)) ? text(LastName) : QString());
    name = name.trimmed().isEmpty() ? (row.says(Company) ? text(Company) : text(Email)) : name.simplified();
    if (name.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The name is empty."));
    customer.fields.insert(u"name", ImportRow::lineIn(name, fieldLabel(Name)));

    int &first = m_rowOfKey
        [customer.fields.value(u"email").toString(name + u'\n' + digitsOfPhone(customer.fields)).toCaseFolded()];
    if (first != 0)
        refuse(ErrorCode::Invalid,
               (customer.fields.contains(u"email") ? QObject::tr("Row %1 has the same email address.")
                                                   : QObject::tr("Row %1 has the same name and phone number."))
                   .arg(first));
    first = number;
    return customer;
}

ImportedRow CustomerRows::save(Transaction &transaction, EntryWriter &entry, const Item &customer)
{
    const Row &fields = customer.fields;
    ImportedRow outcome{.effect = ImportedRow::Effect::Created,
                        .name = fields.value(u"name").toString(),
                        .detail = dotted({fields.value(u"email").toString(), fields.value(u"phone").toString()}),
                        .problems = customer.problems};
    if (const auto known = knownCustomer(transaction, fields))
        outcome.effect = entry.update(u"customers", known->value(u"id").toString(), fields)
                             ? ImportedRow::Effect::Updated
                             : ImportedRow::Effect::Unchanged;
    else
        entry.insert(u"customers", fields);
    return outcome;
}

} // namespace evertill
