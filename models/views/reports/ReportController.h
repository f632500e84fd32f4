#pragma once

#include "models/views/reports/Enquiry.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// A report's table and its chart.
class ReportController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    /// Of reportKinds().
    Q_PROPERTY(int kind MEMBER m_kind NOTIFY asked)
    Q_PROPERTY(evertill::Enquiry *enquiry READ enquiry CONSTANT)
    Q_PROPERTY(evertill::TableModel *table READ table CONSTANT)
    /// Each with its "label", its "text", and its "share" of the tallest in thousandths, which may be negative.
    Q_PROPERTY(QVariantList bars MEMBER m_bars NOTIFY shown)

public:
    explicit ReportController(const Enquiry::Parts &parts);

    Enquiry *enquiry() { return &m_enquiry; }
    TableModel *table() { return &m_table; }

signals:
    void asked();
    void shown();

private:
    void run();
    void show(const Figures &figures);

    const ShopProfile &m_shop;
    int m_kind = 0;
    QVariantList m_bars;
    TableModel m_table;
    Enquiry m_enquiry;
};

} // namespace evertill
