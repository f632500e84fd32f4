#pragma once

#include "models/retail/Money.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

struct Customer
{
    QString id;
    QString name;
    QString email;
    QString phone;
    QString note;
    QString company;
    /// The street and the number, in one line.
    QString address;
    QString postcode;
    QString city;
    /// "DE"
    QString country;
    QString taxNumber;
    /// For prices and promotions. Only a manager sets it.
    QString group;
    QString memberCard;
    /// A plain amount, or empty for none. Only a manager sets it.
    QString creditLimit;

    bool operator==(const Customer &) const = default;
};

/// A customer's field, by its name in the table.
struct CustomerField
{
    QString column;
    QString Customer::*member;

    /// On the command line. "group" is a word of SQL.
    QString name() const { return QString(column).remove("customer_"); }
};
/// All but the id.
const QList<CustomerField> &customerFields();

/// What the sales that this till holds say of a customer.
struct PurchaseSummary
{
    qint64 purchases = 0;
    /// Less refunds, and without what they have paid into their account.
    Money spent;
};

/// Tidied. Throws a Refusal unless it is empty or looks like an address.
QString customerEmail(const QString &typed);

std::optional<Customer> findCustomer(Transaction &transaction, const QString &id);
/// Whoever has that member's card.
std::optional<Customer> findMember(Transaction &transaction, const QString &card);
/// In order of name. `text` is the starts of words of a name, a company, an email, a postcode, a city,
/// a tax number or a member's card; or any digits of a phone number.
QList<Customer> searchCustomers(Transaction &transaction, const QString &text, qsizetype count);
PurchaseSummary purchasesOf(Transaction &transaction, const QString &customerId, const Currency &currency);

/// The id of a copy of the customer's details as they are now, for a sale to name. If there is none, it makes one, in
/// an entry of its own. Empty for a customer whom the till lacks.
QString copyOfCustomer(Transaction &transaction, const Staff &staff, const QString &customerId);

/// Adds a customer if `shown` has no id. Otherwise saves only the fields in which `edited` differs from `shown`, so
/// that a form left open does not undo what another till changed meanwhile.
Result<Customer> saveCustomer(Replica &replica, const Staff &staff, const Customer &shown, const Customer &edited);

} // namespace evertill
