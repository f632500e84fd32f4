#pragma once

#include "models/views/chain/StoreTables.h"
#include "models/views/reports/Enquiry.h"
#include "models/views/selling/ReceiptModel.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// Any store's receipts, shifts, audit and notices, read from the server.
class StoresController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// A Paper.
    Q_PROPERTY(int paper MEMBER m_paper NOTIFY asked)
    Q_PROPERTY(evertill::Enquiry *enquiry READ enquiry CONSTANT)
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    // The chosen row is shown as one of these two.
    Q_PROPERTY(evertill::ReceiptModel *slip READ slip CONSTANT)
    Q_PROPERTY(QString details MEMBER m_details NOTIFY described)
    /// The shop has a server and several stores, or this computer is an office.
    Q_PROPERTY(bool isOfUse MEMBER m_isOfUse NOTIFY storesChanged)

public:
    /// As StorePaper.
    enum Paper { Receipts, Shifts, Audit, Notices };
    Q_ENUM(Paper)

    explicit StoresController(const Enquiry::Parts &parts);

    Enquiry *enquiry() { return &m_enquiry; }
    TableModel *table() { return &m_table; }
    ReceiptModel *slip() { return &m_slip; }
    /// For when the page next opens.
    Q_INVOKABLE void aimAt(int paper, const QString &storeId);

signals:
    void asked();
    void described();
    void storesChanged();

private:
    void run();
    void show(const StoreTable &table, StorePaper paper);
    void describeChosen();

    Session &m_session;
    int m_paper = Receipts;
    StorePaper m_shownPaper = StorePaper::Receipts;
    QHash<QString, QString> m_detailsByKey;
    QString m_details;
    bool m_isOfUse = false;
    TableModel m_table;
    ReceiptModel m_slip;
    LatestTask m_fetching;
    Enquiry m_enquiry;
};

} // namespace evertill
