#include "models/views/review/ReviewListModel.h"

#include "models/shop/review/ConflictWords.h"
#include "models/shop/selling/Printer.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

#include <QDir>
#include <QJsonDocument>
#include <QSaveFile>
#include <QScopedValueRollback>

namespace evertill {

ReviewListModel::ReviewListModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : GrowingListModel({"headline", "detail", "ticked"}), m_replica(replica), m_shop(shop), m_staff(staff)
{
    watchTables(replica, this, {flagsTable.toString(), conflictsTable.toString(), "terminal_events", "audit_reviews"});
    // An open conflict shows its record as it is now.
    watchTables(replica, this, {"products", "barcodes", "customers", "shops", "stores"}, [this] {
        if (waiting() > 0)
            refresh();
    });
}

void ReviewListModel::setShowsPast(bool showsPast)
{
    m_showsPast = showsPast;
    m_chosenId.clear();
    m_ticked.clear();
    m_notice.clear();
    m_problem.clear();
    replaceRows(m_items, {}, &Item::id);
    restart();
}

int ReviewListModel::chosenRow() const
{
    const auto found = std::ranges::find(m_items, m_chosenId, &Item::id);
    return found == m_items.end() ? -1 : int(found - m_items.begin());
}

void ReviewListModel::choose(int row)
{
    if (row < 0 || row >= m_items.size())
        return;
    m_chosenId = m_items.at(row).id;
    m_ticked.clear();
    m_notice.clear();
    m_problem.clear();
    refresh();
}

void ReviewListModel::toggleTick(int row)
{
    if (const QString id = m_items.value(row).id; !m_ticked.remove(id))
        m_ticked << id;
    refresh();
}

void ReviewListModel::toggleAllTicks()
{
    const QStringList open = m_openConflicts + m_openFlags;
    m_ticked = hasTicks() ? QSet<QString>() : QSet<QString>(open.begin(), open.end());
    refresh();
}

void ReviewListModel::keepSide(bool tills)
{
    act([&] {
        return decide(hasTicks() ? m_decidable : subjects(m_openConflicts), {tills ? Side::Till : Side::Server});
    });
}

void ReviewListModel::keepPicks()
{
    act([&] { return decide({m_chosenId}, m_conflict.picked(m_shop.format())); });
}

void ReviewListModel::separate(const QString &newSku)
{
    act([&] { return decide({m_chosenId}, {.newSku = newSku}); });
}

QString ReviewListModel::decide(const QStringList &ids, const Choice &choice)
{
    must(decideConflicts(m_replica, m_staff, ids, choice));
    return ids.size() == 1 ? tr("Settled: %1").arg(m_headline) : tr("%1 settled.").arg(ids.size());
}

void ReviewListModel::dismiss()
{
    act([&] {
        if (!hasTicks() && m_openConflicts.contains(m_chosenId))
            return decide({m_chosenId}, {});
        must(dismissFlags(m_replica, m_staff, m_dismissable));
        return tr("%1 dismissed.").arg(m_dismissable.size());
    });
}

void ReviewListModel::retry()
{
    act([&] {
        must(retryRejected(m_replica, m_staff, m_retriable));
        return tr("It will be sent again. If it is set aside once more, it comes back here.");
    });
}

void ReviewListModel::exportFlags()
{
    act([&] {
        QJsonArray flags;
        const QString folder = must(m_replica.read([&](Transaction &transaction) {
            for (const QString &id : hasTicks() ? subjects(m_openFlags) : QStringList{m_chosenId})
                flags.append(findFlag(transaction, m_shop, id).value_or(Flag()).exported);
            return PrinterSettings::read(transaction).pdfFolder;
        }));
        QDir().mkpath(folder);
        QSaveFile file(QString("%1/notices-%2.json").arg(folder, m_replica.environment().newId().right(12)));
        if (!file.open(QIODevice::WriteOnly) || file.write(QJsonDocument(flags).toJson()) < 0 || !file.commit())
            refuse(ErrorCode::Storage, tr("%1 cannot be written (%2). Choose another folder in Settings.")
                                           .arg(file.fileName(), file.errorString()));
        return tr("Saved as %1").arg(file.fileName());
    });
}

void ReviewListModel::act(const std::function<QString()> &work)
{
    m_notice.clear();
    m_problem = problemOf([&] { m_notice = work(); });
    const QScopedValueRollback acting(m_isActing, true);
    refresh();
}

void ReviewListModel::refresh()
{
    if (!m_staff.isManager())
        return;
    const int row = std::max(chosenRow(), 0);
    load(m_replica, m_items, &Item::id,
         [this](Transaction &transaction, qsizetype count) { return readItems(transaction, count); });
    if (chosenRow() < 0 && !m_chosenId.isEmpty() && !m_isActing && !m_showsPast)
        m_notice = tr("Dealt with on another till: %1").arg(m_headline);
    if (chosenRow() < 0)
        m_chosenId = m_items.value(std::min<qsizetype>(row, m_items.size() - 1)).id;
    if (const Result<> shown = m_replica.read([this](Transaction &transaction) { showSubjects(transaction); }); !shown)
        m_problem = shown.error().message;
    emit changed();
}

QList<ReviewListModel::Item> ReviewListModel::readItems(Transaction &transaction, qsizetype count)
{
    m_openConflicts = openConflictIds(transaction);
    m_openFlags = openFlagIds(transaction);
    const QStringList open = m_openConflicts + m_openFlags;
    m_waiting = int(open.size());
    m_ticked.intersect({open.begin(), open.end()});

    const ConflictWords words(transaction);
    QList<Item> items;
    for (const QString &id : m_showsPast ? decidedConflictIds(transaction, count) + dismissedFlagIds(transaction, count)
                                         : open.mid(0, count)) {
        if (const auto conflict = findConflict(transaction, id)) {
            items << Item{id, words.headline(*conflict),
                          conflict->decision ? words.decision(*conflict) : words.author(conflict->tillAuthor),
                          conflict->decision.value_or(Decision()).author.at, m_ticked.contains(id)};
        } else if (const auto flag = findFlag(transaction, m_shop, id)) {
            items << Item{id, flag->headline, m_shop.dateAndTime(flag->raisedAt), flag->raisedAt,
                          m_ticked.contains(id)};
        }
    }
    if (m_showsPast)
        std::ranges::stable_sort(items, std::greater(), &Item::at);
    return items.mid(0, count);
}

QStringList ReviewListModel::subjects(const QStringList &open) const
{
    QStringList ids = open;
    ids.removeIf([this](const QString &id) { return hasTicks() ? !m_ticked.contains(id) : id != m_chosenId; });
    return ids;
}

void ReviewListModel::showSubjects(Transaction &transaction)
{
    m_receipt.clear();
    m_productId.clear();
    m_dismissable.clear();
    m_retriable.clear();
    for (const QString &id : subjects(m_openFlags)) {
        const Flag flag = findFlag(transaction, m_shop, id).value_or(Flag());
        if (flag.canDismiss)
            m_dismissable << id;
        if (flag.canRetry)
            m_retriable << id;
    }
    const Conflict conflict = hasTicks() ? Conflict() : findConflict(transaction, m_chosenId).value_or(Conflict());
    m_conflict.show(transaction, conflict);
    m_canDecide = hasTicks() ? !subjects(m_openConflicts).isEmpty() : m_conflict.canChoose();
    m_canDismiss = !m_dismissable.isEmpty() || conflict.isMoot;
    m_canRetry = !m_retriable.isEmpty();

    if (hasTicks()) {
        m_canExport = !subjects(m_openFlags).isEmpty();
        m_headline = tr("%1 ticked").arg(m_ticked.size());
        m_explanation =
            m_canDecide ? chooseDecidable(transaction) : tr("Rejected entries that hold money are never dismissed.");
        return;
    }
    const Flag flag = findFlag(transaction, m_shop, m_chosenId).value_or(Flag());
    m_canExport = !flag.id.isEmpty();
    m_receipt = flag.receipt;
    m_productId = flag.productId;
    m_headline = conflict.id.isEmpty() ? flag.headline : ConflictWords(transaction).headline(conflict);
    m_explanation = conflict.id.isEmpty() ? flag.explanation : ConflictWords(transaction).explanation(conflict);
}

QString ReviewListModel::chooseDecidable(Transaction &transaction)
{
    // One pair of buttons must not both keep a price and make two products one.
    std::map<Conflict::Kind, QStringList> byKind;
    const QStringList ticked = subjects(m_openConflicts);
    for (const QString &id : ticked) {
        const Conflict conflict = findConflict(transaction, id).value_or(Conflict());
        byKind[conflict.isDuplicate() ? conflict.kind : Conflict::Kind::Edit] << id;
    }
    const auto &[kind, ids] = *byKind.begin();
    m_decidable = ids;
    m_bulkActions = ConflictModel::actionsFor({.kind = kind});
    const QString which = kind == Conflict::Kind::Edit ? tr("Settle the changes from two tills (%1) all at once.")
                          : kind == Conflict::Kind::SameSku
                              ? tr("Make one product of each pair with one SKU (%1).")
                              : tr("For each pair of products with one barcode (%1), choose which keeps it.");
    return which.arg(ids.size())
           + (ids.size() < ticked.size() ? u' ' + tr("The other pairs of products come next.") : QString());
}

QVariant ReviewListModel::valueAt(int row, int role) const
{
    const Item &item = m_items.at(row);
    return QVariantList{item.headline, item.detail, item.isTicked}.at(role);
}

} // namespace evertill
