#include "models/views/FlagListModel.h"

#include "models/views/Problem.h"

namespace evertill {

FlagListModel::FlagListModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : RowListModel({"headline", "explanation", "when"}), m_replica(replica), m_shop(shop), m_staff(staff)
{}

void FlagListModel::dismiss(int row)
{
    m_problem = problemOf([&] {
        must(dismissFlag(m_replica, m_staff, m_flags.value(row).id));
        refresh();
        emit recorded();
    });
    emit changed();
}

void FlagListModel::refresh()
{
    if (!m_staff.isManager())
        return;
    m_problem = problemOf([&] {
        replaceRows(m_flags,
                    must(m_replica.read([&](Transaction &transaction) { return openFlags(transaction, m_shop); })),
                    &Flag::id);
    });
    emit changed();
}

QVariant FlagListModel::valueAt(int row, int role) const
{
    const Flag &flag = m_flags.at(row);
    return QStringList{flag.headline, flag.explanation, m_shop.dateAndTime(flag.raisedAt)}.at(role);
}

} // namespace evertill
