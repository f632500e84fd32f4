#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// What the list models share: named roles, and signalling only the rows that differ, so that a change from another
/// till neither moves a list nor rebuilds what is on the screen.
class RowListModel : public QAbstractListModel
{
    Q_OBJECT
    QML_ANONYMOUS

public:
    QHash<int, QByteArray> roleNames() const override { return m_roles; }
    QVariant data(const QModelIndex &index, int role) const override;

protected:
    /// The roles are numbered from 0 for valueAt(), in this order.
    explicit RowListModel(const QByteArrayList &roles);

    virtual QVariant valueAt(int row, int role) const = 0;

    /// For when the rows are the same, and how they are written is not.
    void rewordRows()
    {
        if (rowCount() > 0)
            emit dataChanged(index(0), index(rowCount() - 1));
    }

    /// Makes `held` equal `fresh`. Rows with the same `key` are the same row, changed or not.
    template <class Item, class Key>
    void replaceRows(QList<Item> &held, const QList<Item> &fresh, Key key)
    {
        const auto same = [&](const Item &a, const Item &b) { return std::invoke(key, a) == std::invoke(key, b); };
        const auto head =
            int(std::mismatch(held.cbegin(), held.cend(), fresh.cbegin(), fresh.cend(), same).first - held.cbegin());
        const auto tail =
            int(std::mismatch(held.crbegin(), held.crend() - head, fresh.crbegin(), fresh.crend() - head, same).first
                - held.crbegin());
        if (const int gone = int(held.size()) - head - tail; gone > 0) {
            beginRemoveRows({}, head, head + gone - 1);
            held.remove(head, gone);
            endRemoveRows();
        }
        if (const int added = int(fresh.size()) - head - tail; added > 0) {
            beginInsertRows({}, head, head + added - 1);
            held = held.first(head) + fresh.mid(head, added) + held.last(tail);
            endInsertRows();
        }
        // A view may answer these signals by fetching more, so `held` can be the longer by now.
        for (int row = 0; row < fresh.size(); ++row) {
            if (held.at(row) != fresh.at(row)) {
                held[row] = fresh.at(row);
                emit dataChanged(index(row), index(row));
            }
        }
    }

private:
    QHash<int, QByteArray> m_roles;
};

} // namespace evertill
