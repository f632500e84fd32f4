#include "models/views/reports/AuditListModel.h"
#include "models/shop/common/ListLine.h"

#include "models/shop/staff/People.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

AuditListModel::AuditListModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : GrowingListModel({"headline", "detail", "amount"}), m_replica(replica), m_shop(shop), m_staff(staff)
{
    watchTables(replica, this, {"sales", "audit_events", "audit_reviews", "cash_movements"});
    connect(this, &GrowingListModel::failed, this, [this](const QString &message) { m_problem = message; });
    connect(this, &AuditListModel::filterChanged, this, [this] {
        m_chosenId.clear();
        m_problem.clear();
        replaceRows(m_items, {}, &AuditItem::id);
        restart();
    });
}

int AuditListModel::chosenRow() const
{
    const auto found = std::ranges::find(m_items, m_chosenId, &AuditItem::id);
    return found == m_items.end() ? -1 : int(found - m_items.begin());
}

QVariantMap AuditListModel::chosen() const
{
    const AuditItem item = m_items.value(chosenRow());
    const auto worded = [](const QString &words, const QString &name) {
        return name.isEmpty() ? name : words.arg(name);
    };
    const bool isSignIn = item.kinds.contains("sign_in");
    QStringList lines{item.details,
                      m_shop.dateAndTime(item.at) + worded(tr(", on till %1"), item.till),
                      worded(tr("Receipt %1"), item.receipt),
                      item.givenAway ? tr("Given away: %1").arg(m_shop.format().amount(*item.givenAway)) : QString(),
                      item.amount ? (item.givenAway ? tr("Total of the sale: %1") : tr("Amount: %1"))
                                        .arg(m_shop.format().amount(*item.amount))
                                  : QString(),
                      item.staff.isEmpty() ? tr("With an email address that nobody has")
                                           : worded(isSignIn ? tr("In the name of %1") : tr("By %1"), item.staff),
                      worded(tr("Approved by %1"), item.approver),
                      item.reviewer.isEmpty()
                          ? QString()
                          : tr("Reviewed by %1, %2").arg(item.reviewer, m_shop.dateAndTime(item.reviewedAt))};
    lines.removeAll(QString());
    return {{"headline", item.headline},
            {"details", item.id.isEmpty() ? QString() : lines.join(u'\n')},
            {"receipt", item.receipt},
            {"isReviewed", item.reviewedAt != Instant()}};
}

void AuditListModel::choose(int row)
{
    if (row >= 0 && row < m_items.size())
        m_chosenId = m_items.at(row).id;
    emit changed();
}

QStringList AuditListModel::unreviewedIds() const
{
    QStringList ids;
    for (const AuditItem &item : m_items) {
        if (item.reviewedAt == Instant())
            ids << item.id;
    }
    return ids;
}

void AuditListModel::mark(const QStringList &ids)
{
    m_problem = problemOf([&] { must(markReviewed(m_replica, m_staff, ids)); });
    refresh();
}

void AuditListModel::readPeople()
{
    const QString picked = m_staffIds.value(m_person);
    QStringList names{tr("Everyone")};
    m_staffIds = {QString()};
    for (const Person &each : m_replica.read(listPeople).value_or(QList<Person>())) {
        names << each.name;
        m_staffIds << each.id;
    }
    m_person = int(std::max<qsizetype>(0, m_staffIds.indexOf(picked)));
    if (std::exchange(m_names, names) != names)
        emit peopleChanged();
}

void AuditListModel::refresh()
{
    if (!m_isShowing)
        return;
    readPeople();
    const QDate today = m_shop.businessDate(m_replica.environment().clock.now());
    const AuditFilter filter{auditKinds().value(m_kind - 1), m_staffIds.value(m_person),
                             m_days > 0 ? today.addDays(1 - m_days).toString(Qt::ISODate) : QString(),
                             m_includesReviewed};
    const int row = std::max(chosenRow(), 0);
    load(m_replica, m_items, &AuditItem::id, [&](Transaction &transaction, qsizetype count) {
        return readAuditTrail(transaction, m_staff, filter, count);
    });
    choose(chosenRow() < 0 ? std::min(row, rowCount() - 1) : chosenRow());
}

QVariant AuditListModel::valueAt(int row, int role) const
{
    const AuditItem &item = m_items.at(row);
    const QString facts = dotted(
        {m_shop.dateAndTime(item.at), item.till, item.staff, item.reviewer.isEmpty() ? QString() : tr("Reviewed")});
    return QVariantList{item.headline, facts,
                        item.amount ? m_shop.format().amount(item.givenAway.value_or(*item.amount)) : QString()}
        .at(role);
}

} // namespace evertill
