#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

struct InvoiceParty
{
    QString name;
    /// A person, where `name` is a company's.
    QString contact;
    QString address;
    QString postcode;
    QString city;
    /// "DE"
    QString country;
    QString taxNumber;
    QString email;
    QString phone;
};

struct InvoiceLine
{
    QString sku;
    QString name;
    Quantity quantity;
    QString unit;
    /// After every discount.
    Money net;
    /// Of the taxes that it bears.
    QList<Percent> rates;
};

/// An invoice for a sale, or a credit note for a refund, whose amounts are negative. It holds all that it says, and
/// never changes.
struct Invoice
{
    QString id;
    /// "MAIN01-000007". Each till counts its own, invoices and credit notes together.
    QString number;
    QString saleId;
    QString receipt;
    QString customerId;
    QString storeId;
    QDate issuedOn;
    QDate soldOn;
    bool isCreditNote = false;
    /// For a credit note: the invoice of its sale, if that has one.
    QString correctedNumber;
    QDate correctedOn;
    InvoiceParty seller;
    InvoiceParty buyer;
    Currency currency;
    QLocale locale;
    QList<InvoiceLine> lines;
    QList<TaxTotal> taxes;
    Money net;
    Money tax;
    Money rounding;
    /// The part that was put on the customer's account, and so not paid at the till.
    Money onAccount;

    Money total() const { return net + tax; }
    Money paid() const { return total() + rounding - onAccount; }
    /// "Invoice MAIN01-000007"
    QString title() const;

    static Invoice fromRow(const Row &row);
    /// For the column `details`.
    QJsonObject details() const;
};

/// The first, if two tills have each issued one.
std::optional<Invoice> invoiceOfSale(Transaction &transaction, const QString &saleId);
/// By its id or its number.
std::optional<Invoice> findInvoice(Transaction &transaction, const QString &named);
/// Of all stores, newest first.
QList<Invoice> listInvoices(Transaction &transaction, qsizetype count);
/// The receipts of this store's refunds whose sale has an invoice, and which have no credit note.
QStringList refundsWithoutCreditNote(Transaction &transaction);

/// Gives the sale's invoice, and issues it first if it has none. It goes to the customer of the sale, or of the invoice
/// that it corrects; `customerId` is for a sale that has neither.
Result<Invoice> issueInvoice(Replica &replica, const Staff &staff, const QString &saleId,
                             const QString &customerId = {});

} // namespace evertill
