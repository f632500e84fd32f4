#pragma once

#include "models/shop/reports/AuditTrail.h"
#include "models/views/common/GrowingListModel.h"

namespace evertill {

/// The audit trail under its filters. It is read only while it is on the screen.
class AuditListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool showing MEMBER m_isShowing NOTIFY filterChanged)
    /// 0 for all, and otherwise from 1 in the order of auditKinds().
    Q_PROPERTY(int kind MEMBER m_kind NOTIFY filterChanged)
    /// Counting today; 0 for all that the till holds.
    Q_PROPERTY(int days MEMBER m_days NOTIFY filterChanged)
    /// Of `people`; 0 is everyone.
    Q_PROPERTY(int person MEMBER m_person NOTIFY filterChanged)
    Q_PROPERTY(bool includesReviewed MEMBER m_includesReviewed NOTIFY filterChanged)
    Q_PROPERTY(QList<QString> people MEMBER m_names NOTIFY peopleChanged)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY changed)
    /// With "headline", "details", "receipt" and "isReviewed".
    Q_PROPERTY(QVariantMap chosen READ chosen NOTIFY changed)
    Q_PROPERTY(int unreviewed READ unreviewed NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    AuditListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_items.size()); }
    int chosenRow() const;
    QVariantMap chosen() const;
    /// Of those fetched.
    int unreviewed() const { return int(unreviewedIds().size()); }

    Q_INVOKABLE void choose(int row);
    Q_INVOKABLE void markChosen() { mark({m_chosenId}); }
    Q_INVOKABLE void markListed() { mark(unreviewedIds()); }
    void refresh() override;

signals:
    void filterChanged();
    void peopleChanged();
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void readPeople();
    QStringList unreviewedIds() const;
    void mark(const QStringList &ids);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    bool m_isShowing = false;
    int m_kind = 0;
    int m_days = 0;
    int m_person = 0;
    bool m_includesReviewed = false;
    QStringList m_names;
    QStringList m_staffIds;
    QList<AuditItem> m_items;
    QString m_chosenId;
    QString m_problem;
};

} // namespace evertill
