#pragma once

#include "models/views/common/RowListModel.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// A list that holds the first page of a query, and a page more each time the view reaches its end.
class GrowingListModel : public RowListModel
{
    Q_OBJECT
    QML_ANONYMOUS

public:
    bool canFetchMore(const QModelIndex &parent) const override { return !parent.isValid() && m_more; }
    void fetchMore(const QModelIndex &parent) override;

    /// Reads the fetched pages again.
    virtual void refresh() = 0;

signals:
    void failed(const QString &message);

protected:
    using RowListModel::RowListModel;

    /// Back to the first page, as after a new search.
    void restart();

    /// `query` takes a transaction and how many rows are wanted.
    template <class Item, class Key, class Query>
    void load(Replica &replica, QList<Item> &held, Key key, Query query)
    {
        const qsizetype wanted = m_pages * rowsPerPage;
        const auto fresh = replica.read([&](Transaction &transaction) { return query(transaction, wanted); });
        m_more = false;
        if (!fresh) {
            emit failed(fresh.error().message);
            return;
        }
        replaceRows(held, *fresh, key);
        m_more = fresh->size() == wanted;
    }

private:
    static constexpr qsizetype rowsPerPage = 60;

    qsizetype m_pages = 1;
    bool m_more = false;
};

} // namespace evertill
