#include "models/views/common/LineListModel.h"

namespace evertill {

LineListModel::LineListModel(Replica &replica, Query query)
    : GrowingListModel({"title", "detail", "amount"}), m_replica(replica), m_query(std::move(query))
{}

int LineListModel::chosenRow() const
{
    const auto found = std::ranges::find(m_lines, m_chosenKey, &ListLine::key);
    return found == m_lines.end() ? -1 : int(found - m_lines.begin());
}

void LineListModel::setShowing(bool isShowing)
{
    if (std::exchange(m_isShowing, isShowing) != isShowing)
        refresh();
}

void LineListModel::choose(int row)
{
    if (row >= 0 && row < m_lines.size())
        m_chosenKey = m_lines.at(row).key;
    emit chosen();
}

void LineListModel::reloadAt(const QString &key)
{
    m_chosenKey = key;
    if (key.isEmpty())
        restart();
    else
        refresh();
}

void LineListModel::refresh()
{
    if (!m_isShowing)
        return;
    const int place = chosenRow();
    load(m_replica, m_lines, &ListLine::key, m_query);
    choose(chosenRow() >= 0 ? chosenRow() : std::min(std::max(place, 0), rowCount() - 1));
}

QVariant LineListModel::valueAt(int row, int role) const
{
    const ListLine &line = m_lines.at(row);
    return role == 0 ? line.title : role == 1 ? line.detail : line.figure;
}

} // namespace evertill
