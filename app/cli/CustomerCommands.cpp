#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/exchange/SheetWriter.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/customers/CustomerPairs.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/privacy/CustomerErasure.h"
#include "models/shop/selling/returns/Borrowing.h"

#include <QJsonDocument>

namespace evertill {

namespace {

void printCustomer(const Invocation &call, Transaction &transaction, const Currency &currency, const Customer &customer)
{
    QJsonObject json{{"id", customer.id}};
    for (const CustomerField &field : customerFields())
        json.insert(field.name(), customer.*field.member);
    const BalanceBook book(transaction);
    json.insert(u"credit_limit", customer.creditLimit.isEmpty()
                                     ? QString()
                                     : currency.toString(currency.fromStored(customer.creditLimit)));
    json.insert(u"owes",
                currency.toString(currency.fromScaled(-book.sumOf({PaymentKind::Account, customer.id}).units)));
    json.insert(u"points", book.sumOf({PaymentKind::Points, customer.id}).units / BalanceFigure::one);
    call.terminal.result(json, QStringList{customer.id, customer.name, customer.email, customer.phone,
                                           customer.company == customer.name ? QString() : customer.company}
                                   .join("  ")
                                   .trimmed());
}

void printSaved(const Invocation &call, OpenTill &till, const Customer &customer)
{
    const Currency currency = till.shop().rules.currency;
    must(till.replica().read([&](Transaction &transaction) { printCustomer(call, transaction, currency, customer); }));
}

QStringList customerFieldNames()
{
    QStringList names;
    for (const CustomerField &field : customerFields())
        names << field.name();
    return names;
}

ExitStatus customersCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const Currency currency = till.shop().rules.currency;
    must(till.replica().read([&](Transaction &transaction) {
        for (const Customer &customer :
             searchCustomers(transaction, call.options.value("search"), std::numeric_limits<int>::max()))
            printCustomer(call, transaction, currency, customer);
    }));
    return Done;
}

ExitStatus saveCustomerCommand(const Invocation &call, bool isNew)
{
    const QMap<QString, QString> fields = call.assignments(isNew ? 0 : 1, customerFieldNames());
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Customer held = isNew ? Customer() : till.customer(call.arguments.first());
    Customer edited = held;
    for (const CustomerField &field : customerFields())
        edited.*field.member = fields.value(field.name(), edited.*field.member);
    printSaved(call, till, must(saveCustomer(till.replica(), staff, held, edited)));
    return Done;
}

ExitStatus doublesCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    for (const auto &[first, second] : must(till.replica().read(
             [](Transaction &transaction) { return likelyDoubles(transaction, std::numeric_limits<int>::max()); })))
        call.terminal.result(
            {{"id", first.id}, {"name", first.name}, {"other_id", second.id}, {"other_name", second.name}},
            QStringList{first.id, first.name, second.id, second.name}.join("  "));
    return Done;
}

ExitStatus mergeCustomersCommand(const Invocation &call)
{
    OpenTill till(call);
    printSaved(call, till,
               must(makeCustomersOne(till.replica(), till.signInUser(), call.arguments.at(0), call.arguments.at(1))));
    return Done;
}

ExitStatus keepApartCommand(const Invocation &call)
{
    OpenTill till(call);
    must(keepCustomersApart(till.replica(), till.signInUser(), call.arguments.at(0), call.arguments.at(1)));
    call.terminal.result({{"are_same", false}}, QObject::tr("They stay two customers."));
    return Done;
}

ExitStatus eraseCustomerCommand(const Invocation &call)
{
    OpenTill till(call);
    must(eraseCustomer(till.replica(), till.signInUser(), call.arguments.first()));
    call.terminal.result({{"erased", true}, {"id", call.arguments.first()}},
                         QObject::tr("Erased here. The server and the other tills follow as they sync."));
    return Done;
}

ExitStatus exportCustomerCommand(const Invocation &call)
{
    OpenTill till(call);
    const QJsonObject data =
        must(customerData(till.replica(), till.transport(), till.signInUser(), call.arguments.at(0)));
    writeWholeFile(call.arguments.at(1), QJsonDocument(data).toJson());
    if (!data.value(u"complete").toBool())
        Terminal::tell(
            QObject::tr("The server did not give their purchases, so it has only those that this till holds."));
    call.terminal.result({{"file", call.arguments.at(1)}, {"complete", data.value(u"complete")}},
                         QObject::tr("Saved as %1.").arg(call.arguments.at(1)));
    return Done;
}

ExitStatus purchasesCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    for (const ListedSale &sale : purchasesEverywhere(till.replica(), till.transport(), staff, till.approver(),
                                                      till.customer(call.arguments.first()).id))
        call.terminal.result({{"id", sale.id},
                              {"receipt", sale.receipt},
                              {"business_day", sale.businessDay},
                              {"total", shop.rules.currency.toString(sale.total)}},
                             QStringList{sale.receipt, shop.format().amount(sale.total), sale.items}.join("  "));
    return Done;
}

} // namespace

QList<Command> customerCommands()
{
    return {
        {"customers",
         {},
         QObject::tr("List the customers."),
         {{"search", QObject::tr("Only those with words that start so, or with these digits in their phone number."),
           "TEXT"}},
         customersCommand},
        {"customer add",
         {"FIELD=VALUE…"},
         QObject::tr("Add a customer.\nThe fields are %1.").arg(customerFieldNames().join(", ")),
         {},
         [](const Invocation &call) { return saveCustomerCommand(call, true); }},
        {"customer doubles",
         {},
         QObject::tr("List the pairs of customers that may be one person."),
         {},
         doublesCommand},
        {"customer merge",
         {"ID", "OTHER_ID"},
         QObject::tr("Make two customers one, with their balances and history. It cannot be undone."),
         {},
         mergeCustomersCommand},
        {"customer keep-apart",
         {"ID", "OTHER_ID"},
         QObject::tr("Say that two customers are different people."),
         {},
         keepApartCommand},
        {"customer purchases",
         {"ID"},
         QObject::tr("Ask the server for a customer's purchases in all stores."),
         {},
         purchasesCommand},
        {"customer export",
         {"ID", "FILE"},
         QObject::tr("Write all that the shop has on a customer, as JSON."),
         {},
         exportCustomerCommand},
        {"customer erase",
         {"ID"},
         QObject::tr("Erase a customer everywhere. Their sales and invoices stay. It cannot be undone."),
         {},
         eraseCustomerCommand},
        {"customer set", {"ID", "FIELD=VALUE…"}, QObject::tr("Change a customer."), {}, [](const Invocation &call) {
             return saveCustomerCommand(call, false);
         }}};
}

} // namespace evertill
