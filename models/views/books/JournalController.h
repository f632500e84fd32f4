#pragma once

#include "models/shop/books/Journal.h"
#include "models/views/catalogue/Exporter.h"
#include "models/views/reports/Enquiry.h"

namespace evertill {

/// The journal's trial balance and its files, and the shop's numbers for its accounts.
class JournalController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::Enquiry *enquiry READ enquiry CONSTANT)
    Q_PROPERTY(evertill::TableModel *balances READ balances CONSTANT)
    /// With what DATEV asks for, last.
    Q_PROPERTY(evertill::TableModel *accounts READ accounts CONSTANT)

public:
    enum Format { Sheet, Datev, Hledger };
    Q_ENUM(Format)

    JournalController(const Enquiry::Parts &parts, Exporter &exporter);

    Enquiry *enquiry() { return &m_enquiry; }
    TableModel *balances() { return &m_balances; }
    TableModel *accounts() { return &m_accounts; }
    Q_INVOKABLE void loadAccounts();
    /// The journal that is showing, in a Format.
    Q_INVOKABLE void save(const QString &path, int format);

private:
    TableModel::Ways numbering();
    void run();
    void show(const Journal &journal);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Exporter &m_exporter;
    Journal m_journal;
    TableModel m_balances;
    TableModel m_accounts;
    Enquiry m_enquiry;
};

} // namespace evertill
