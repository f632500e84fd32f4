#pragma once

#include "models/shop/common/ListLine.h"
#include "models/views/common/GrowingListModel.h"

namespace evertill {

/// Any list of lines, of which one is chosen. It reads nothing while it is not showing.
class LineListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")
    Q_PROPERTY(bool showing MEMBER m_isShowing WRITE setShowing NOTIFY chosen)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY chosen)
    Q_PROPERTY(QString chosenKey READ chosenKey NOTIFY chosen)
    Q_PROPERTY(QString chosenTitle READ chosenTitle NOTIFY chosen)

public:
    /// Takes how many lines are wanted. One that gives all it has may ignore that.
    using Query = std::function<QList<ListLine>(Transaction &, qsizetype)>;

    LineListModel(Replica &replica, Query query);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_lines.size()); }
    int chosenRow() const;
    QString chosenKey() const { return m_lines.value(chosenRow()).key; }
    QString chosenTitle() const { return m_lines.value(chosenRow()).title; }
    bool isShowing() const { return m_isShowing; }
    void setShowing(bool isShowing);

    Q_INVOKABLE void choose(int row);
    /// Reads the list again, and chooses that line if it is there. With no key, goes back to the top.
    void reloadAt(const QString &key);
    void refresh() override;

signals:
    /// Also after each refresh, since what is chosen may have changed.
    void chosen();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    Replica &m_replica;
    Query m_query;
    QList<ListLine> m_lines;
    QString m_chosenKey;
    bool m_isShowing = false;
};

} // namespace evertill
