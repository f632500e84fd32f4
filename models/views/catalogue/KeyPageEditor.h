#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/LineListModel.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The keys of one page, while a manager arranges them. Each change is saved as it is made.
class KeyPageEditor : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ListsController")
    Q_PROPERTY(int chosenRow READ chosenRow WRITE choose NOTIFY changed)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *matches READ matches CONSTANT)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    KeyPageEditor(Replica &replica, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_keys.size()); }
    int chosenRow() const;
    void choose(int row);
    void setSearch(const QString &text);
    LineListModel *matches() { return &m_matches; }

    Q_INVOKABLE void open(const QString &pageId);
    /// Gives the chosen match a key, at the end.
    Q_INVOKABLE void addMatch();
    // These three are of the chosen key.
    Q_INVOKABLE void paint(int colour);
    Q_INVOKABLE void move(int step);
    Q_INVOKABLE void remove();
    void refresh();

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void conclude(const Result<> &outcome);

    Replica &m_replica;
    const Staff &m_staff;
    QString m_pageId;
    QList<Product> m_keys;
    QString m_chosenId;
    QString m_search;
    QString m_problem;
    LineListModel m_matches;
};

} // namespace evertill
