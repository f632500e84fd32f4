#pragma once

#include "models/shop/chain/Overview.h"
#include "models/views/common/LineListModel.h"
#include "models/views/reports/Enquiry.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// The back office's first page: today against last week, and what needs attention.
class HomeController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::Enquiry *enquiry READ enquiry CONSTANT)
    Q_PROPERTY(evertill::TableModel *stores READ stores CONSTANT)
    Q_PROPERTY(evertill::LineListModel *concerns READ concerns CONSTANT)
    // Each is of the takings, the number of sales, and the average basket.
    Q_PROPERTY(QList<QString> today MEMBER m_today NOTIFY shown)
    Q_PROPERTY(QList<QString> comparisons MEMBER m_comparisons NOTIFY shown)

public:
    /// As Concern::Place.
    enum Place { Review, Stores, Shifts, Tills, LowStock, Papers, Stocktake, Orders, Receipts };
    Q_ENUM(Place)

    explicit HomeController(const Enquiry::Parts &parts);

    Enquiry *enquiry() { return &m_enquiry; }
    TableModel *stores() { return &m_stores; }
    LineListModel *concerns() { return &m_concerns; }
    /// Goes to where the chosen concern is dealt with.
    Q_INVOKABLE void follow();

signals:
    void shown();
    /// With a Place; see Concern::subject.
    void placeChosen(int place, const QString &subject);

private:
    void run();
    void show(const Overview &overview);

    const ShopProfile &m_shop;
    Overview m_overview;
    QStringList m_today;
    QStringList m_comparisons;
    TableModel m_stores;
    LineListModel m_concerns;
    Enquiry m_enquiry;
};

} // namespace evertill
