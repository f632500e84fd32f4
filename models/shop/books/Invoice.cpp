#include "models/shop/books/Invoice.h"

#include "models/shop/common/TillBooks.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/SalesBook.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QSqlQuery>

namespace evertill {

namespace {

constexpr std::array<std::pair<const char *, QString InvoiceParty::*>, 9> partyFields{
    {{"name", &InvoiceParty::name},
     {"contact", &InvoiceParty::contact},
     {"address", &InvoiceParty::address},
     {"postcode", &InvoiceParty::postcode},
     {"city", &InvoiceParty::city},
     {"country", &InvoiceParty::country},
     {"tax_number", &InvoiceParty::taxNumber},
     {"email", &InvoiceParty::email},
     {"phone", &InvoiceParty::phone}}};

QJsonObject partyToJson(const InvoiceParty &party)
{
    QJsonObject json;
    for (const auto &[name, member] : partyFields)
        setField(json, name, textOrNull(party.*member));
    return json;
}

InvoiceParty partyFromJson(const QJsonValue &json)
{
    InvoiceParty party;
    for (const auto &[name, member] : partyFields)
        party.*member = json[QLatin1String(name)].toString();
    return party;
}

InvoiceParty sellerOf(const ShopProfile &shop)
{
    if (shop.address.isEmpty() || shop.country.isEmpty())
        refuse(ErrorCode::Invalid,
               (shop.address.isEmpty()
                    ? QObject::tr("The store %1 has no address yet. An owner gives it under Lists, Stores.")
                    : QObject::tr("The store %1 has no country yet. An owner gives it under Lists, Stores."))
                   .arg(shop.storeTitle()));
    return {shop.name, {}, shop.address, shop.postcode, shop.city, shop.country, shop.taxNumber, {}, shop.phone};
}

InvoiceParty buyerOf(Transaction &transaction, const QString &customerId, const QString &usualCountry)
{
    const std::optional<Customer> customer = findCustomer(transaction, customerId);
    if (!customer || isErased(transaction, customerId))
        refuse(ErrorCode::NotFound, QObject::tr("That sale has no customer. Choose the one that the invoice is for."));
    if (customer->address.isEmpty())
        refuse(
            ErrorCode::Invalid,
            QObject::tr("An invoice needs the address of %1, and cannot be changed afterwards. Add it under Customers.")
                .arg(customer->name));
    const bool isCompany = !customer->company.isEmpty() && customer->company != customer->name;
    return {isCompany ? customer->company : customer->name,
            isCompany ? customer->name : QString(),
            customer->address,
            customer->postcode,
            customer->city,
            customer->country.isEmpty() ? usualCountry : customer->country,
            customer->taxNumber,
            customer->email};
}

Invoice draftInvoice(const Sale &sale, const ShopProfile &shop)
{
    Invoice invoice{.saleId = sale.id,
                    .receipt = sale.receipt,
                    .storeId = shop.storeId,
                    .soldOn = shop.localTime(sale.soldAt).date(),
                    .isCreditNote = sale.isRefund(),
                    .seller = sellerOf(shop),
                    .currency = shop.rules.currency,
                    .locale = shop.rules.locale,
                    .taxes = sale.taxes,
                    .net = sale.net,
                    .tax = sale.tax,
                    .rounding = sale.rounding};
    for (const SaleLine &line : sale.lines) {
        QList<Percent> rates;
        for (const TaxTotal &total : sale.taxes) {
            if (line.taxShares.contains(total.tax.id))
                rates << total.tax.rate;
        }
        invoice.lines << InvoiceLine{line.sku, line.name, line.quantity, line.unit, line.net(sale.pricesIncludeTax),
                                     rates};
    }
    for (const Payment &payment : sale.payments)
        invoice.onAccount += payment.kind == PaymentKind::Account ? payment.amount : Money();
    return invoice;
}

void writeInvoice(Transaction &transaction, const Staff &staff, const Invoice &invoice)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const Instant now = transaction.environment.clock.now();
    const qint64 serial =
        transaction.sql.value("SELECT max(serial) FROM invoices WHERE series = ? COLLATE NOCASE", {shop.tillCode()})
            .toLongLong()
        + 1;
    EntryWriter::record(transaction, staff.id, "invoice", [&](EntryWriter &entry) {
        entry.insert(u"invoices",
                     {{"number", QString(shop.tillCode() + u'-' + QString::number(serial).rightJustified(6, u'0'))},
                      {"series", shop.tillCode()},
                      {"serial", serial},
                      {"sale_id", invoice.saleId},
                      {"receipt", invoice.receipt},
                      {"customer_id", invoice.customerId},
                      {"at_store_id", shop.storeId},
                      {"staff_id", staff.id},
                      {"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                      {"issued_at", formatInstant(now)},
                      {"issued_on", shop.localTime(now).date().toString(Qt::ISODate)},
                      {"total", invoice.currency.toString(invoice.total())},
                      {"details", invoice.details()}});
    });
}

std::optional<Invoice> firstInvoiceWhere(Transaction &transaction, const QString &condition, const QString &value)
{
    const QList<Row> rows =
        transaction.rows.select(u"invoices", "WHERE " + condition + " ORDER BY issued_at, id LIMIT 1", {value});
    return rows.isEmpty() ? std::nullopt : std::optional(Invoice::fromRow(rows.first()));
}

} // namespace

QString Invoice::title() const
{
    return (isCreditNote ? QObject::tr("Credit note %1") : QObject::tr("Invoice %1")).arg(number);
}

Invoice Invoice::fromRow(const Row &row)
{
    const QJsonValue json = row.value(u"details");
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    const auto day = [](const QJsonValue &value) { return QDate::fromString(value.toString(), Qt::ISODate); };
    const Currency currency{json[u"currency"].toString(), std::clamp(json[u"currency_digits"].toInt(), 0, amountScale)};
    const auto money = [&](const QJsonValue &value) { return currency.fromStored(value.toString()); };
    Invoice invoice{text(u"id"),
                    text(u"number"),
                    text(u"sale_id"),
                    text(u"receipt"),
                    text(u"customer_id"),
                    text(u"at_store_id"),
                    day(row.value(u"issued_on")),
                    day(json[u"sold_on"]),
                    json[u"credit_note"].toBool(),
                    json[u"corrects"].toString(),
                    day(json[u"corrects_of"]),
                    partyFromJson(json[u"seller"]),
                    partyFromJson(json[u"buyer"]),
                    currency,
                    QLocale(json[u"locale"].toString()),
                    {},
                    {},
                    money(json[u"net"]),
                    money(json[u"tax"]),
                    money(json[u"rounding"]),
                    money(json[u"on_account"])};
    for (const auto &line : json[u"lines"].toArray()) {
        QList<Percent> rates;
        for (const auto &rate : line[u"rates"].toArray())
            rates << Percent::fromStored(rate.toString());
        invoice.lines << InvoiceLine{
            line[u"sku"].toString(),  line[u"name"].toString(), Quantity::fromStored(line[u"qty"].toString()),
            line[u"unit"].toString(), money(line[u"net"]),      rates};
    }
    for (const auto &total : json[u"taxes"].toArray())
        invoice.taxes << TaxTotal{{{}, total[u"name"].toString(), Percent::fromStored(total[u"rate"].toString())},
                                  money(total[u"base"]),
                                  money(total[u"amount"])};
    return invoice;
}

QJsonObject Invoice::details() const
{
    QJsonArray listed;
    for (const InvoiceLine &line : lines) {
        QJsonArray rates;
        for (const Percent rate : line.rates)
            rates.append(rate.toString());
        listed.append(QJsonObject{{"sku", line.sku},
                                  {"name", line.name},
                                  {"qty", line.quantity.toString()},
                                  {"unit", line.unit},
                                  {"net", currency.toString(line.net)},
                                  {"rates", rates}});
    }
    QJsonArray charged;
    for (const TaxTotal &total : taxes)
        charged.append(QJsonObject{{"name", total.tax.name},
                                   {"rate", total.tax.rate.toString()},
                                   {"base", currency.toString(total.base)},
                                   {"amount", currency.toString(total.amount)}});
    QJsonObject json{{"sold_on", soldOn.toString(Qt::ISODate)},
                     {"credit_note", isCreditNote},
                     {"seller", partyToJson(seller)},
                     {"buyer", partyToJson(buyer)},
                     {"currency", currency.code},
                     {"currency_digits", currency.digits},
                     {"locale", locale.name()},
                     {"lines", listed},
                     {"taxes", charged},
                     {"net", currency.toString(net)},
                     {"tax", currency.toString(tax)},
                     {"rounding", currency.toString(rounding)},
                     {"on_account", currency.toString(onAccount)}};
    setField(json, "corrects", textOrNull(correctedNumber));
    setField(json, "corrects_of", textOrNull(correctedOn.toString(Qt::ISODate)));
    return json;
}

std::optional<Invoice> invoiceOfSale(Transaction &transaction, const QString &saleId)
{
    return firstInvoiceWhere(transaction, "sale_id = ?", saleId);
}

std::optional<Invoice> findInvoice(Transaction &transaction, const QString &named)
{
    return firstInvoiceWhere(transaction, isId(named) ? "id = ?" : "number = ? COLLATE NOCASE", named);
}

QList<Invoice> listInvoices(Transaction &transaction, qsizetype count)
{
    QList<Invoice> invoices;
    for (const Row &row : transaction.rows.select(
             u"invoices", "ORDER BY issued_on COLLATE NOCASE DESC, issued_at DESC, serial DESC LIMIT ?", {count}))
        invoices << Invoice::fromRow(row);
    return invoices;
}

QStringList refundsWithoutCreditNote(Transaction &transaction)
{
    QStringList receipts;
    transaction.sql.each("SELECT DISTINCT s.receipt FROM invoices i CROSS JOIN sales s ON s.refund_of = i.sale_id"
                         " WHERE NOT EXISTS (SELECT 1 FROM invoices WHERE sale_id = s.id) ORDER BY 1",
                         {}, [&](const QSqlQuery &row) { receipts << row.value(0).toString(); });
    return receipts;
}

Result<Invoice> issueInvoice(Replica &replica, const Staff &staff, const QString &saleId, const QString &customerId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeOnStaff(transaction);
        if (const std::optional<Invoice> issued = invoiceOfSale(transaction, saleId))
            return *issued;
        staff.mustBeAbleToTrade(transaction);
        const std::optional<Sale> sale =
            SalesBook(transaction, ShopProfile::read(transaction).rules.currency).find(saleId);
        if (!sale)
            refuse(ErrorCode::NotFound, QObject::tr("This till does not hold that sale."));
        const ShopProfile shop = ShopProfile::ofStore(transaction, sale->storeId);
        if (std::ranges::any_of(sale->lines, [](const SaleLine &line) {
                return line.draw.balance.isSet() && !line.draw.balance.isCard();
            }))
            refuse(ErrorCode::Invalid,
                   QObject::tr("A payment on account gets no invoice. Invoice the sales that it pays for."));
        Invoice invoice = draftInvoice(sale->asPaid(), shop);
        if (const std::optional<Invoice> corrected = invoiceOfSale(transaction, sale->refundOf)) {
            std::tie(invoice.customerId, invoice.buyer, invoice.correctedNumber, invoice.correctedOn) =
                std::tie(corrected->customerId, corrected->buyer, corrected->number, corrected->issuedOn);
        } else {
            if (!customerId.isEmpty() && !sale->customerId.isEmpty()
                && !familyOf(booksOf(transaction), customerId).contains(sale->customerId))
                refuse(ErrorCode::Invalid, QObject::tr("That sale was another customer's."));
            const QString named = sale->customerId.isEmpty() ? customerId : sale->customerId;
            invoice.customerId = named.isEmpty() ? named : shownCustomerId(booksOf(transaction), named);
            invoice.buyer = buyerOf(transaction, invoice.customerId, shop.country);
        }
        writeInvoice(transaction, staff, invoice);
        return invoiceOfSale(transaction, saleId).value();
    });
}

} // namespace evertill
