#pragma once

#include "models/shop/books/Invoice.h"
#include "models/shop/selling/Printer.h"
#include "models/views/catalogue/Exporter.h"
#include "models/views/common/LineListModel.h"

namespace evertill {

/// Issues a sale's invoice or a refund's credit note, lists those that have been issued, and saves one as a file.
class InvoiceController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    /// Whom it could be for, where the sale names nobody.
    Q_PROPERTY(evertill::LineListModel *customers READ customers CONSTANT)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    Q_PROPERTY(bool isIssued READ isIssued NOTIFY changed)
    Q_PROPERTY(bool isCreditNote MEMBER m_isCreditNote NOTIFY changed)
    /// "Invoice MAIN01-000007", once it is issued.
    Q_PROPERTY(QString title READ title NOTIFY changed)
    /// Empty where a customer has to be chosen.
    Q_PROPERTY(QString buyer MEMBER m_buyer NOTIFY changed)
    Q_PROPERTY(QString buyerDetails MEMBER m_buyerDetails NOTIFY changed)
    Q_PROPERTY(bool lacksTaxNumber READ lacksTaxNumber NOTIFY changed)

public:
    InvoiceController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                      Exporter &exporter);

    TableModel *table() { return &m_table; }
    LineListModel *customers() { return &m_customers; }
    void setSearch(const QString &text);
    bool isIssued() const { return m_invoice.has_value(); }
    bool lacksTaxNumber() const { return m_shop.taxNumber.isEmpty(); }
    QString title() const { return m_invoice ? m_invoice->title() : QString(); }

    Q_INVOKABLE void list();
    /// These three give the problem, if there is one.
    Q_INVOKABLE QString loadChosen();
    Q_INVOKABLE QString loadSale(const QString &saleId);
    Q_INVOKABLE QString issue();
    Q_INVOKABLE void save(const QString &path, bool asUbl);

signals:
    void changed();

private:
    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Printer &m_printer;
    Exporter &m_exporter;
    QString m_saleId;
    std::optional<Invoice> m_invoice;
    bool m_isCreditNote = false;
    QString m_buyer;
    QString m_buyerDetails;
    QString m_search;
    TableModel m_table;
    LineListModel m_customers;
};

} // namespace evertill
