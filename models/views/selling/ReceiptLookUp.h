#pragma once

#include "models/views/common/LatestTask.h"
#include "models/views/selling/SalesListModel.h"
#include "models/views/staff/Approval.h"

namespace evertill {

/// Fills a list of sales from the server: with a receipt that this till lacks, or with a customer's purchases in all
/// stores.
class ReceiptLookUp : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// The list is empty, its search is a receipt's number, and there is a server to ask.
    Q_PROPERTY(bool canFind READ canFind NOTIFY changed)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    /// What the server has found, or why it has found nothing.
    Q_PROPERTY(QString answer MEMBER m_answer NOTIFY changed)

public:
    ReceiptLookUp(Replica &replica, const ShopProfile &shop, const Staff &staff, Approval &approval,
                  SalesListModel &list);

    bool canFind() const;
    bool busy() const { return m_task.isRunning(); }
    Q_INVOKABLE void find();
    Q_INVOKABLE void findPurchases(const QString &customerId);

signals:
    void changed();

private:
    using Fetch = std::function<QList<ListedSale>(const BackgroundTask::Tools &, const Approver &)>;
    using Wording = std::function<QString(const QList<ListedSale> &)>;

    /// With a `request`, it takes the permission for other stores.
    void ask(const QString &request, const Fetch &fetch, const Wording &inWords);
    void conclude(const QString &answer);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Approval &m_approval;
    SalesListModel &m_list;
    QString m_answer;
    LatestTask m_task;
};

} // namespace evertill
