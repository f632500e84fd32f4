#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/customers/Customers.h"

namespace evertill {

namespace {

void printCustomer(const Invocation &call, const Customer &customer)
{
    QJsonObject json{{"id", customer.id}};
    for (const CustomerField &field : customerFields())
        json.insert(field.name(), customer.*field.member);
    call.terminal.result(json, QStringList{customer.id, customer.name, customer.email, customer.phone,
                                           customer.company == customer.name ? QString() : customer.company}
                                   .join("  ")
                                   .trimmed());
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
    for (const Customer &customer : must(till.replica().read([&](Transaction &transaction) {
             return searchCustomers(transaction, call.options.value("search"), std::numeric_limits<int>::max());
         })))
        printCustomer(call, customer);
    return Done;
}

ExitStatus saveCustomerCommand(const Invocation &call, bool isNew)
{
    const QMap<QString, QString> fields = call.assignments(isNew ? 0 : 1, customerFieldNames());
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const std::optional<Customer> held = isNew ? Customer() : must(till.replica().read([&](Transaction &transaction) {
        return findCustomer(transaction, call.arguments.first());
    }));
    if (!held)
        refuse(ErrorCode::NotFound, QObject::tr("No customer has the id %1.").arg(call.arguments.first()));
    Customer edited = *held;
    for (const CustomerField &field : customerFields())
        edited.*field.member = fields.value(field.name(), edited.*field.member);
    printCustomer(call, must(saveCustomer(till.replica(), staff, *held, edited)));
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
        {"customer set", {"ID", "FIELD=VALUE…"}, QObject::tr("Change a customer."), {}, [](const Invocation &call) {
             return saveCustomerCommand(call, false);
         }}};
}

} // namespace evertill
