#include "models/views/staff/TillListModel.h"

#include "models/schema/Abilities.h"
#include "models/views/common/TableWatch.h"
#include "sync/client/ServerLink.h"

namespace evertill {

namespace {

QStringList standingOf(const Till &till, const ShopProfile &shop)
{
    if (till.isOffice)
        return {QObject::tr("An office, which does not sell")};
    // Release 0.1.0 tells neither.
    if (till.release.isEmpty())
        return {};
    return {till.waiting == 0 ? QObject::tr("Nothing was waiting then")
                              : QObject::tr("Still to send then: %L1").arg(till.waiting),
            QObject::tr("Last proof: %1").arg(till.proofInWords(shop))};
}

} // namespace

TillListModel::TillListModel(Replica &replica, const ShopProfile &shop, Session &session)
    : RowListModel({"title", "detail", "standing"}), m_replica(replica), m_shop(shop), m_session(session)
{
    // A till has joined.
    watchTables(replica, this, {tillsTable.toString()}, [this] {
        if (!m_tills.isEmpty())
            look();
    });
}

int TillListModel::chosenRow() const
{
    const auto found = std::ranges::find(m_tills, m_chosenId, &Till::id);
    return found == m_tills.end() ? -1 : int(found - m_tills.begin());
}

QVariantMap TillListModel::chosen() const
{
    const Till till = m_tills.value(chosenRow());
    return {{"title", till.title()},           {"label", till.label},
            {"detail", till.describe(m_shop)}, {"standing", standingOf(till, m_shop).join(u'\n')},
            {"access", till.access},           {"isThisOne", till.code == m_shop.tillCode()}};
}

QString TillListModel::tooOldForPermissions() const
{
    QStringList codes;
    for (const Till &till : m_tills) {
        if (till.access == u"active" && till.lacks().contains(permissionsAbility))
            codes << till.code;
    }
    return codes.isEmpty() ? QString()
                           : tr("These tills are too old, and ignore permissions until they are upgraded: %1.")
                                 .arg(codes.join(", "));
}

void TillListModel::choose(int row)
{
    if (row >= 0 && row < m_tills.size())
        m_chosenId = m_tills.at(row).id;
    emit changed();
}

void TillListModel::look()
{
    if (m_looking.isRunning())
        return;
    m_looking.start(
        m_replica,
        [owner = m_session.staff()](const BackgroundTask::Tools &tools) {
            // With no fresh password, the server still lists this store's.
            const Result<QList<Till>> all = manageTills(tools.replica, tools.transport, owner);
            return all ? *all : tillsIn(must(must(ServerLink::of(tools.replica, tools.transport)).get("/devices")));
        },
        [this](const Result<QList<Till>> &listed) {
            replaceRows(m_tills, listed.value_or(m_tills), &Till::id);
            emit changed();
        });
}

void TillListModel::edit(const TillEdit &change)
{
    const auto listed = std::make_shared<QList<Till>>(m_tills);
    m_session.run(
        [change, listed](const BackgroundTask::Tools &tools, const Staff &owner) {
            *listed = must(manageTills(tools.replica, tools.transport, owner, change));
        },
        [this, listed](const QString &problem) {
            m_problem = problem;
            replaceRows(m_tills, *listed, &Till::id);
            choose(std::max(chosenRow(), 0));
        });
}

QVariant TillListModel::valueAt(int row, int role) const
{
    const Till &till = m_tills.at(row);
    if (role == 1)
        return till.describe(m_shop);
    if (role == 2)
        return dotted(standingOf(till, m_shop));
    return till.code == m_shop.tillCode() ? tr("%1 (this till)").arg(till.title()) : till.title();
}

} // namespace evertill
