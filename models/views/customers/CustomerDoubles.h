#pragma once

#include "models/shop/customers/CustomerPairs.h"
#include "models/views/common/BackgroundTask.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Suggests to a manager the customers who may be one person, a pair at a time.
class CustomerDoubles : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by CustomerListModel")
    /// It only looks while this is set, since that reads every customer.
    Q_PROPERTY(bool showing MEMBER m_isShowing WRITE setShowing NOTIFY changed)
    Q_PROPERTY(int count READ count NOTIFY changed)
    /// The two of the first pair: a name, and then a line for each detail.
    Q_PROPERTY(QString first READ first NOTIFY changed)
    Q_PROPERTY(QString second READ second NOTIFY changed)

public:
    CustomerDoubles(Replica &replica, const Staff &staff);

    int count() const { return int(m_pairs.size()); }
    QString first() const { return inWords(m_pairs.value(0).first); }
    QString second() const { return inWords(m_pairs.value(0).second); }
    void setShowing(bool isShowing);

    /// About the first pair. Gives the problem, if there is one.
    Q_INVOKABLE QString decide(bool areSame);
    /// Puts the first pair last.
    Q_INVOKABLE void skip();

signals:
    void changed();

private:
    void look();
    QString inWords(const Customer &customer) const;

    Replica &m_replica;
    const Staff &m_staff;
    bool m_isShowing = false;
    bool m_isOutdated = false;
    QList<CustomerPair> m_pairs;
    BackgroundTask m_looking;
};

} // namespace evertill
