#pragma once

#include "models/shop/review/Flags.h"
#include "models/views/common/GrowingListModel.h"
#include "models/views/review/ConflictModel.h"

namespace evertill {

/// The conflicts and flags that wait for a manager, or those dealt with. Anyone else sees an empty list. An action
/// applies to the ticked rows if there are any, and otherwise to the chosen one.
class ReviewListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int waiting MEMBER m_waiting NOTIFY changed)
    Q_PROPERTY(bool showsPast MEMBER m_showsPast WRITE setShowsPast NOTIFY changed)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY changed)
    Q_PROPERTY(QString headline MEMBER m_headline NOTIFY changed)
    Q_PROPERTY(QString explanation MEMBER m_explanation NOTIFY changed)
    Q_PROPERTY(evertill::ConflictModel *conflict READ conflict CONSTANT)
    /// See Flag.
    Q_PROPERTY(QString receipt MEMBER m_receipt NOTIFY changed)
    Q_PROPERTY(QString productId MEMBER m_productId NOTIFY changed)
    Q_PROPERTY(bool hasTicks READ hasTicks NOTIFY changed)
    // What can be done with those that an action would apply to.
    Q_PROPERTY(QList<QString> bulkActions MEMBER m_bulkActions NOTIFY changed)
    Q_PROPERTY(bool canDecide MEMBER m_canDecide NOTIFY changed)
    Q_PROPERTY(bool canDismiss MEMBER m_canDismiss NOTIFY changed)
    Q_PROPERTY(bool canRetry MEMBER m_canRetry NOTIFY changed)
    Q_PROPERTY(bool canExport MEMBER m_canExport NOTIFY changed)
    Q_PROPERTY(QString notice MEMBER m_notice NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    ReviewListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_items.size()); }
    int waiting() const { return m_waiting; }
    void setShowsPast(bool showsPast);
    int chosenRow() const;
    ConflictModel *conflict() { return &m_conflict; }
    bool hasTicks() const { return !m_ticked.isEmpty(); }

    Q_INVOKABLE void choose(int row);
    Q_INVOKABLE void toggleTick(int row);
    /// Those not fetched yet too. If any is ticked, it clears them instead.
    Q_INVOKABLE void toggleAllTicks();

    Q_INVOKABLE void keepSide(bool tills);
    Q_INVOKABLE void keepPicks();
    Q_INVOKABLE void separate(const QString &newSku);
    Q_INVOKABLE void dismiss();
    Q_INVOKABLE void retry();
    /// To a JSON file, in the folder that PDFs go to.
    Q_INVOKABLE void exportFlags();
    void refresh() override;

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Item
    {
        QString id;
        QString headline;
        QString detail;
        Instant at;
        bool isTicked = false;

        bool operator==(const Item &) const = default;
    };

    QList<Item> readItems(Transaction &transaction, qsizetype count);
    void showSubjects(Transaction &transaction);
    /// Says how the ticked conflicts would be decided.
    QString chooseDecidable(Transaction &transaction);
    /// Of `open`, those that an action applies to.
    QStringList subjects(const QStringList &open) const;
    /// `work` gives what to tell the manager.
    void act(const std::function<QString()> &work);
    QString decide(const QStringList &ids, const Choice &choice);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QList<Item> m_items;
    QStringList m_openConflicts;
    QStringList m_openFlags;
    int m_waiting = 0;
    bool m_showsPast = false;
    bool m_isActing = false;
    QString m_chosenId;
    QSet<QString> m_ticked;

    QString m_headline;
    QString m_explanation;
    QString m_receipt;
    QString m_productId;
    ConflictModel m_conflict;
    bool m_canDecide = false;
    bool m_canDismiss = false;
    bool m_canRetry = false;
    bool m_canExport = false;
    QStringList m_bulkActions{{}, {}};
    QStringList m_decidable;
    QStringList m_dismissable;
    QStringList m_retriable;
    QString m_notice;
    QString m_problem;
};

} // namespace evertill
