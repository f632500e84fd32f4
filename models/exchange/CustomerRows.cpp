#include "models/exchange/CustomerRows.h"

#include "models/exchange/ImportFormat.h"
#include "models/exchange/ImportRow.h"
#include "models/exchange/OpeningBalances.h"
#include "models/retail/Countries.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/customers/Customers.h"
#include "sync/protocol/Limits.h"

namespace evertill {

namespace {

QString digitsOfPhone(QString phone)
{
    phone.removeIf([](QChar each) { return each < u'0' || each > u'9'; });
    return phone;
}

/// Which of those with one name and phone number will do.
enum class Namesake : char { Any = 'a', WithoutEmail = 'w' };

QString namesakeKey(Namesake which, QString name, const QString &phone)
{
    // Only ASCII, as in the table's index by name.
    for (QChar &letter : name)
        letter = letter.unicode() < 128 ? letter.toLower() : letter;
    return QLatin1Char(char(which)) + digitsOfPhone(phone) + u' ' + name;
}

/// Of an id, a name, a phone number and an email address.
QStringList keysOfCustomer(const RecordIndex::Values &customer)
{
    QStringList keys{namesakeKey(Namesake::Any, customer.at(1), customer.at(2))};
    if (customer.at(3).isEmpty())
        keys << namesakeKey(Namesake::WithoutEmail, customer.at(1), customer.at(2));
    return keys;
}

/// Its lines, and the columns that it is spread over, as one line.
QString addressIn(const ImportRow &row)
{
    static const QRegularExpression lineEnd(R"(\s*,?\s*[\r\n]+\s*)");
    static const QRegularExpression houseNumber(R"(\A\d+\s?\p{L}?(?:[-/]\d+)?\z)");
    QString address;
    for (const QString &part : row.all(ImportField::Address)) {
        if (!part.isEmpty() && !address.isEmpty())
            address += part.contains(houseNumber) || address.contains(houseNumber) ? " " : ", ";
        address += part.left(2 * limits::shortTextLength).replace(lineEnd, ", ");
    }
    return ImportRow::lineIn(address, fieldLabel(ImportField::Address));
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
    take("company", [&] { return text(Company); });
    take("address", [&] { return addressIn(row); });
    take("postcode", [&] { return ImportRow::codeIn(text(Postcode), fieldLabel(Postcode)); });
    take("city", [&] {
        const bool hasBoth = row.says(City) && row.says(Region) && text(City) != text(Region);
        return ImportRow::lineIn(hasBoth ? text(City) + ", " + text(Region) : text(row.says(City) ? City : Region),
                                 fieldLabel(City));
    });
    take("country", [&] { return row.says(Country) ? must(parseCountry(text(Country))) : QString(); });
    take("tax_number", [&] { return ImportRow::codeIn(text(TaxNumber), fieldLabel(TaxNumber)); });
    take("note", [&] { return row.prose(Note).value_or(QString()); });

    take("member_card", [&] { return ImportRow::codeIn(text(MemberCard), fieldLabel(MemberCard)); });
    take("credit_limit", [&] {
        const BalanceFigure limit = figureIn(row, CreditLimit, m_currency);
        return limit.units == 0 ? QString() : limit.toString();
    });
    // Money that cannot be read leaves the whole row out, so that no debt goes missing unnoticed.
    customer.account = {figureIn(row, StoreCredit, m_currency).units - figureIn(row, Owes, m_currency).units};
    customer.points = figureIn(row, Points, m_currency);
    if (meansTotal(text(row.says(Name) ? Name : FirstName)) && !row.says(Email) && !row.says(Phone))
        refuse(ErrorCode::Invalid, QObject::tr("It is a row of totals."));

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

    const QString digits = digitsOfPhone(customer.fields.value(u"phone").toString());
    int &first = m_rowOfKey[customer.fields.value(u"email").toString(name + u'\n' + digits).toCaseFolded()];
    if (first != 0)
        refuse(ErrorCode::Invalid,
               (customer.fields.contains(u"email") ? QObject::tr("Row %1 has the same email address.")
                                                   : QObject::tr("Row %1 has the same name and phone number."))
                   .arg(first));
    first = number;
    return customer;
}

CustomerSaver::CustomerSaver(const Staff &staff, const ShopProfile &shop)
    : m_staff(staff), m_shop(shop), m_namesakes("customers", "name, phone, email", "+id", keysOfCustomer)
{}

QList<ImportedRow> CustomerSaver::saveAll(Transaction &transaction, const QList<CustomerRows::Item> &customers)
{
    QList<ImportedRow> outcomes;
    EntryWriter::record(transaction, m_staff.id, "customer", [&](EntryWriter &entry) {
        for (const CustomerRows::Item &customer : customers)
            outcomes << save(transaction, entry, customer);
    });
    return outcomes;
}

QString CustomerSaver::knownId(Transaction &transaction, const Row &wanted)
{
    const bool hasEmail = wanted.contains(u"email");
    const bool hasPhone = wanted.contains(u"phone");
    if (hasEmail) {
        const QVariant holder = transaction.sql.value(
            "SELECT id FROM customers WHERE email = ? COLLATE NOCASE AND deleted_at IS NULL ORDER BY +id",
            {wanted.value(u"email").toString()});
        if (holder.isValid() || !hasPhone)
            return holder.toString();
    }
    const QString name = wanted.value(u"name").toString();
    const QString key = namesakeKey(hasPhone && !hasEmail ? Namesake::Any : Namesake::WithoutEmail, name,
                                    wanted.value(u"phone").toString());
    // Going through a few namesakes is quicker than reading every customer into the index.
    constexpr int fewNamesakes = 16;
    int namesakes = 0;
    QString found;
    transaction.sql.scan(
        "SELECT id, phone, email FROM customers WHERE name = ? COLLATE NOCASE AND deleted_at IS NULL", {name},
        [&](const QSqlQuery &row) {
            const QString id = row.value(0).toString();
            if ((found.isEmpty() || id < found)
                && keysOfCustomer({id, name, row.value(1).toString(), row.value(2).toString()}).contains(key))
                found = id;
            return ++namesakes <= fewNamesakes && !m_commonNames.contains(name);
        });
    if (namesakes > fewNamesakes)
        m_commonNames << name;
    return m_commonNames.contains(name) ? m_namesakes.find(transaction, key).value_or(QStringList()).value(0) : found;
}

ImportedRow CustomerSaver::save(Transaction &transaction, EntryWriter &entry, const CustomerRows::Item &customer)
{
    Row fields = customer.fields;
    ImportedRow outcome{.effect = ImportedRow::Effect::Created,
                        .name = fields.value(u"name").toString(),
                        .detail = dotted({fields.value(u"company").toString(), fields.value(u"email").toString(),
                                          fields.value(u"phone").toString(), fields.value(u"city").toString()}),
                        .problems = customer.problems};
    QString id = knownId(transaction, fields);
    if (const auto holder = fields.contains(u"member_card")
                                ? findMember(transaction, fields.value(u"member_card").toString())
                                : std::nullopt;
        holder && !familyOf(booksOf(transaction), holder->id).contains(id)) {
        fields.remove(u"member_card");
        outcome.problems << QObject::tr("%1 The customer came in without it.")
                                .arg(QObject::tr("%1 has that member's card already.").arg(holder->name));
    }
    if (id.isEmpty())
        id = entry.insert(u"customers", fields);
    else
        outcome.effect =
            entry.update(u"customers", id, fields) ? ImportedRow::Effect::Updated : ImportedRow::Effect::Unchanged;
    if (outcome.effect != ImportedRow::Effect::Unchanged)
        m_namesakes.noteWritten(transaction, id);
    LedgerWriter writer(transaction, entry, m_shop, m_staff.id);
    for (const auto &[kind, amount] :
         {std::pair(PaymentKind::Account, customer.account), {PaymentKind::Points, customer.points}}) {
        if (amount.units != 0)
            openBalance(transaction, writer, m_shop, {{kind, id}, amount, ledger::opening}, outcome);
    }
    return outcome;
}

} // namespace evertill
