#include "models/exchange/Import.h"

#include "models/exchange/CustomerRows.h"
#include "models/exchange/ImportMemory.h"
#include "models/exchange/OpeningBalances.h"
#include "models/exchange/ProductSaver.h"
#include "models/shop/common/Plural.h"
#include "sync/protocol/Handover.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/database/Indexes.h"

#include <future>

namespace evertill {

namespace {

/// Every other till applies an outbox entry in one transaction, so it is small enough not to hold up a sale: each
/// product changes about five pages of indexes there.
constexpr qsizetype rowsPerEntry = 25;
/// Each commit writes most of the indexes by name and barcode again, so here a transaction takes many entries. It ends
/// early when a sale wants the database, which then waits for one commit.
constexpr qsizetype rowsPerTransaction = 10'000;
/// Variants repeat their product's description, so a transaction's rows can be far larger than the file.
constexpr qsizetype longTextPerTransaction = 16 * limits::mebibyte;
/// A file that begins with this many rows that cannot be read has its columns mistaken.
constexpr int mostUnreadableAtStart = 10'000;

template <class Item, class Saver>
class GroupedImport
{
public:
    using Reader = std::function<std::optional<Item>(int, const QStringList &)>;

    GroupedImport(Replica &replica, ImportMode mode, ImportReport &report, Saver &saver)
        : m_replica(replica), m_mode(mode), m_report(report), m_saver(saver)
    {}

    /// One thread reads while this one saves.
    void run(const ImportFile &file, const Reader &read, const std::function<bool(int)> &proceed)
    {
        m_proceed = proceed;
        Handover<Batch> batches;
        auto reading = std::async(std::launch::async, [&] {
            const auto close = qScopeGuard([&] { batches.close(); });
            readInto(batches, file, read);
        });
        const auto stopReading = qScopeGuard([&] { batches.close(); });
        while (const std::optional<Batch> batch = batches.take()) {
            const auto trim = qScopeGuard([&] { keepFirstProblems(); });
            save(*batch);
        }
        reading.get();
    }

private:
    struct Place
    {
        int row;
        int rowsBefore;
    };
    /// The rows for one transaction.
    struct Batch
    {
        QList<Item> items;
        QList<Place> places;
        QList<ImportProblem> problems;
        qsizetype longTextSize = 0;
    };

    static void readInto(Handover<Batch> &batches, const ImportFile &file, const Reader &read)
    {
        Batch batch;
        int passed = 0;
        int unreadable = 0;
        file.forEachRow([&](int row, const QStringList &cells) {
            if (passed == mostUnreadableAtStart && unreadable == passed) {
                batches.give(std::exchange(batch, {}));
                refuse(
                    ErrorCode::Invalid,
                    QObject::tr(
                        "None of the first %L1 rows could be read, so the import was stopped. Check what each column was taken for.")
                        .arg(passed));
            }
            auto item = attempt([&] { return read(row, cells); });
            if (!item) {
                ++unreadable;
                batch.problems << ImportProblem{row, QObject::tr("%1 The row was left out.").arg(item.error().message)};
            } else if (*item) {
                batch.places << Place{row, passed};
                batch.longTextSize += (*item)->longTextSize();
                batch.items << std::move(**item);
            }
            const bool isFull = ++passed % rowsPerTransaction == 0 || batch.longTextSize > longTextPerTransaction;
            if (isFull && !batches.give(std::exchange(batch, {})))
                refuse(ErrorCode::Cancelled, {});
        });
        batches.give(std::move(batch));
    }

    void save(const Batch &batch)
    {
        m_report.problems << batch.problems;
        for (qsizetype next = 0, groupSize = rowsPerEntry; next < batch.items.size();) {
            QList<ImportedRow> outcomes;
            bool isStopped = false;
            const Result<> saved = m_replica.write([&](Transaction &transaction) {
                m_saver.beginTransaction(transaction);
                do {
                    const qsizetype first = next + outcomes.size();
                    isStopped = m_proceed && !m_proceed(batch.places.at(first).rowsBefore);
                    if (!isStopped)
                        outcomes << m_saver.saveAll(transaction, batch.items.mid(first, groupSize));
                } while (!isStopped && next + outcomes.size() < batch.items.size()
                         && !m_replica.source().lock->isWanted());
                if (m_mode == ImportMode::DryRun)
                    refuse(ErrorCode::Cancelled, {});
            });
            if (!saved && saved.error().code == ErrorCode::TooLarge && groupSize > 1) {
                groupSize /= 2;
                continue;
            }
            if (!saved && saved.error().code != ErrorCode::Cancelled)
                throw Refusal(saved.error());
            for (ImportedRow &outcome : outcomes) {
                outcome.row = batch.places.at(next++).row;
                note(outcome);
            }
            if (isStopped)
                refuse(ErrorCode::Cancelled,
                       QObject::tr("The import was stopped. Import the file again to finish it."));
        }
    }

    void note(const ImportedRow &outcome)
    {
        using Effect = ImportedRow::Effect;
        int &count = outcome.effect == Effect::Created   ? m_report.created
                     : outcome.effect == Effect::Updated ? m_report.updated
                                                         : m_report.unchanged;
        const bool isEarly = outcome.effect && ++count <= ImportReport::mostSamples;
        const bool isEarlyRenaming = !outcome.formerName.isEmpty() && ++m_report.renamed <= ImportReport::mostSamples;
        if ((isEarly && outcome.effect != Effect::Unchanged) || isEarlyRenaming)
            m_report.samples << outcome;
        m_report.untaxed += outcome.lacksTax ? 1 : 0;
        for (const QString &problem : outcome.problems)
            m_report.problems << ImportProblem{outcome.row, problem};
    }

    void keepFirstProblems()
    {
        QList<ImportProblem> &problems = m_report.problems;
        std::ranges::stable_sort(problems, {}, &ImportProblem::row);
        const qsizetype kept = std::min(problems.size(), ImportReport::mostProblems);
        m_report.moreProblems += problems.size() - kept;
        problems.resize(kept);
    }

    Replica &m_replica;
    ImportMode m_mode;
    ImportReport &m_report;
    Saver &m_saver;
    std::function<bool(int)> m_proceed;
};

/// Turns what each sample says of its taxes into words.
void describeTaxes(Transaction &transaction, const ShopProfile &shop, QList<ImportedRow> &samples)
{
    const QList<Tax> known = Catalogue(transaction).taxes();
    const MoneyFormat format = shop.format();
    for (ImportedRow &row : samples) {
        QStringList words;
        for (const DraftTax &tax : row.draftTaxes) {
            const auto held = std::ranges::find_if(known, [&](const Tax &each) {
                return (!tax.rate || each.rate == *tax.rate)
                       && (tax.name.isEmpty() || each.name.compare(tax.name, Qt::CaseInsensitive) == 0);
            });
            words
                << (held != known.end() ? held->name + u' ' + format.percent(held->rate)
                    : tax.rate
                        ? ((tax.name.isEmpty() ? tax.nameIfNew : tax.name) + u' ' + format.percent(*tax.rate)).trimmed()
                        : tax.name + u'?');
        }
        for (const QString &id : row.draftTaxes.isEmpty() ? row.taxIds.value_or(shop.defaultTaxIds) : QStringList()) {
            if (const auto tax = transaction.rows.find(u"taxes", id); tax && !isDeleted(*tax))
                words << tax->value(u"name").toString() + u' '
                             + format.percent(Percent::fromStored(tax->value(u"rate").toString()));
        }
        row.tax = words.isEmpty() ? QObject::tr("No tax") : words.join(" + ");
    }
}

void importProducts(Replica &replica, const Staff &staff, const ShopProfile &shop, const ImportFile &file,
                    ImportMode mode, const std::function<bool(int)> &proceed, const ImportChoices &choices,
                    ImportReport &report)
{
    ProductRows rows(file, shop.rules.currency, shop.localTime(replica.environment().clock.now()).date());
    ProductSaver saver(staff, mode, choices, file.plan().format().isVerbatim);
    must(replica.read([&](Transaction &transaction) { saver.prepare(transaction, shop); }));
    if (mode == ImportMode::Save)
        must(replica.write([&](Transaction &transaction) {
            rows.modifiers().save(transaction, staff);
            // A shop's first file is matched by SKU alone.
            if (replica.isAlone() && file.rowCount() > rowsPerTransaction)
                pauseIndexes(transaction.sql, replica.schema().table(u"products"), "sku");
        }));
    const Result<> outcome = attempt([&] {
        GroupedImport<ProductRow, ProductSaver>(replica, mode, report, saver)
            .run(file, std::bind_front(&ProductRows::read, &rows), proceed);
    });
    const Result<> indexed = replica.restoreIndexes();
    must(replica.read([&](Transaction &transaction) { describeTaxes(transaction, shop, report.samples); }));
    must(outcome);
    must(indexed);
    report.notes << rows.notes() << saver.notes();
}

} // namespace

QString ImportReport::describe() const
{
    return QObject::tr("%L1 new, %L2 updated, %L3 unchanged.").arg(created).arg(updated).arg(unchanged);
}

QString ImportReport::renamingWarning() const
{
    // A few new names among many products are corrections.
    constexpr int many = 10;
    const auto first = std::ranges::find_if(samples, [](const ImportedRow &row) { return !row.formerName.isEmpty(); });
    if (first == samples.end() || (renamed < many && (renamed < 2 || renamed * 2 < updated + unchanged)))
        return {};
    return QObject::tr(
               "This file renames %L1 of the shop's products, such as \"%2\" to \"%3\". If it comes from another till, "
               "its SKUs may stand for other products.")
        .arg(renamed)
        .arg(first->formerName.left(40), first->name.left(40));
}

QString ImportReport::taxWarning() const
{
    return untaxed == 0
               ? QString()
               : plural(
                   untaxed,
                   QObject::tr("The file gives no tax, and the shop has no usual one. 1 product would sell untaxed."),
                   QObject::tr(
                       "The file gives no tax, and the shop has no usual one. %L1 products would sell untaxed."));
}

ImportOptions importOptionsFor(const ShopProfile &shop, ImportKind kind)
{
    return {.kind = kind,
            .region = {shop.rules.currency, shop.rules.locale,
                       shop.country.isEmpty() ? shop.zone.territory() : QLocale::codeToTerritory(shop.country)},
            .storeNames = {shop.storeName, shop.storeCode, shop.name},
            .pricesIncludeTax = shop.rules.pricesIncludeTax};
}

ImportReport importFile(Replica &replica, const Staff &staff, const ImportFile &file, ImportMode mode,
                        const std::function<bool(int)> &proceed, const ImportChoices &choices)
{
    ImportReport report{.notes = file.notes()};
    const Result<> outcome = attempt([&] {
        const ShopProfile shop = must(replica.read([&](Transaction &transaction) {
            staff.mustBeManager(transaction, QObject::tr("import a file"));
            CatalogueEditor::checkIsWhole(transaction);
            return ShopProfile::read(transaction);
        }));
        must(file.checkColumns());
        const auto roomy = replica.withLargeCache();
        if (file.kind() == ImportKind::Customers) {
            CustomerRows rows(file, shop.rules.currency);
            CustomerSaver saver(staff, shop);
            GroupedImport<CustomerRows::Item, CustomerSaver>(replica, mode, report, saver)
                .run(file, std::bind_front(&CustomerRows::read, &rows), proceed);
        } else if (file.kind() == ImportKind::GiftCards) {
            GiftCardRows rows(file, shop, shop.businessDate(replica.environment().clock.now()));
            GiftCardSaver saver(staff, shop);
            GroupedImport<GiftCardRows::Item, GiftCardSaver>(replica, mode, report, saver)
                .run(file, std::bind_front(&GiftCardRows::read, &rows), proceed);
        } else {
            importProducts(replica, staff, shop, file, mode, proceed, choices, report);
        }
        if (mode == ImportMode::Save && report.imported() > 0)
            must(replica.write([&](Transaction &transaction) { rememberColumns(transaction, file); }));
    });
    if (!outcome)
        report.stopped = outcome.error();
    if (report.moreProblems > 0)
        report.notes.prepend(plural(report.moreProblems, QObject::tr("1 more problem is not listed."),
                                    QObject::tr("%L1 more problems are not listed.")));
    return report;
}

} // namespace evertill
