#include "models/exchange/Import.h"

#include "models/exchange/CustomerRows.h"
#include "models/exchange/ProductRows.h"

#include "models/shop/catalogue/CatalogueNames.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "sync/protocol/Handover.h"
#include "sync/protocol/Limits.h"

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
        if (outcome.effect && ++count <= ImportReport::mostSamples && outcome.effect != Effect::Unchanged)
            m_report.samples << outcome;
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

class ProductSaver
{
public:
    ProductSaver(const Staff &staff, ImportMode mode, bool shopIsNew)
        : m_staff(staff), m_mode(mode), m_shopIsNew(shopIsNew)
    {}

    void beginTransaction(Transaction &transaction) { m_names.beginTransaction(transaction); }

    QList<ImportedRow> saveAll(Transaction &transaction, const QList<ProductRow> &rows)
    {
        QList<ImportedRow> outcomes;
        CatalogueEditor::edit(transaction, m_staff, m_names, [&](CatalogueEditor &editor) {
            for (const ProductRow &row : rows)
                outcomes << save(transaction, editor, row);
        });
        return outcomes;
    }

    QStringList notes() const
    {
        QStringList said;
        if (!m_levelsReplaced.isEmpty())
            said
                << QObject::tr(
                       "Products whose stock level the file replaces: %L1. To keep the shop's levels, leave the stock column out.")
                       .arg(m_levelsReplaced.size());
        if (!m_levelsKept.isEmpty())
            said
                << QObject::tr(
                       "Stock levels left as they are, since the file has what was imported before and the stock has moved since: %L1.")
                       .arg(m_levelsKept.size());
        return said;
    }

private:
    std::optional<Product> knownProduct(const Catalogue &catalogue, const ProductRow &row) const
    {
        const ProductDraft &draft = row.draft;
        std::optional<Product> found = catalogue.bySku(draft.sku);
        // No two rows of a file are one product.
        if (m_shopIsNew)
            return found;
        if (!found && !row.hasMadeSku && row.isKnownAgain)
            found = catalogue.bySku(skuFrom(row.madeFrom));
        if (found || (!row.hasMadeSku && draft.barcodes.isEmpty()))
            return found;
        if (!draft.barcodes.isEmpty())
            found = catalogue.byBarcode(draft.barcodes.first());
        if (!row.hasMadeSku)
            return found && found->sku == draft.barcodes.first() && row.isKnownAgain ? found : std::nullopt;
        if (found || !row.isKnownByName)
            return found;
        found = catalogue.byName(draft.fields.value(u"name").toString());
        return found && (draft.barcodes.isEmpty() || catalogue.barcodes(found->id).isEmpty()) ? found : std::nullopt;
    }

    /// A file that is imported again, to mend a price, must not undo what has been sold since.
    static bool repeatsLastImport(Transaction &transaction, const Product &product, Quantity level)
    {
        const QVariant last = transaction.sql.value(
            "SELECT counted FROM stock_movements WHERE product_id = ? AND reason = 'import' ORDER BY moved_at DESC, local_id DESC LIMIT 1",
            {product.id});
        return last.isValid() && last.toLongLong() == level.units;
    }

    ImportedRow save(Transaction &transaction, CatalogueEditor &editor, const ProductRow &row)
    {
        const std::optional<Product> known = knownProduct(editor.catalogue(), row);
        ProductDraft draft = row.draft;
        if (!known && !draft.fields.contains(u"name"))
            return {
                .problems = {
                    QObject::tr("The shop has no product %1, and the file has no name for it. The row was left out.")
                        .arg(draft.sku)}};
        if (known && row.hasMadeSku)
            draft.sku = known->sku;
        if (known && draft.stock && draft.stock != known->stock
            && repeatsLastImport(transaction, *known, *draft.stock)) {
            draft.stock.reset();
            m_levelsKept << known->id;
        } else if (known && known->tracksStock && draft.stock && draft.stock != known->stock) {
            m_levelsReplaced << known->id;
        }
        if (row.position > 0 && (!known || known->family.isEmpty()))
            draft.fields.insert(u"position", row.position);
        // A dry run does the same work for a product that the shop has, and rolls it back.
        const CatalogueEditor::Outcome outcome =
            !known && m_mode == ImportMode::DryRun ? editor.foresee(draft) : editor.save(known, draft, "import");
        return {.effect = outcome.effect,
                .name = draft.fields.value(u"name").toString(known ? known->name : QString()),
                .detail = draft.sku,
                .category = draft.category.value_or(QString()),
                .price = draft.fields.value(u"price"),
                .stock = draft.stock,
                .problems = row.problems + outcome.problems};
    }

    const Staff &m_staff;
    ImportMode m_mode;
    bool m_shopIsNew;
    CatalogueNames m_names;
    QSet<QString> m_levelsKept;
    QSet<QString> m_levelsReplaced;
};

} // namespace

QString ImportReport::describe() const
{
    return QObject::tr("%L1 new, %L2 updated, %L3 unchanged.").arg(created).arg(updated).arg(unchanged);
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
                        const std::function<bool(int)> &proceed)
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
            CustomerRows rows(file);
            CustomerSaver saver(staff);
            GroupedImport<CustomerRows::Item, CustomerSaver>(replica, mode, report, saver)
                .run(file, std::bind_front(&CustomerRows::read, &rows), proceed);
            return;
        }
        ProductRows rows(file, shop.localTime(replica.environment().clock.now()).date());
        ProductSaver saver(
            staff, mode, must(replica.read([](Transaction &transaction) { return Catalogue(transaction).isEmpty(); })));
        GroupedImport<ProductRow, ProductSaver>(replica, mode, report, saver)
            .run(file, std::bind_front(&ProductRows::read, &rows), proceed);
        report.notes << rows.notes() << saver.notes();
    });
    if (!outcome)
        report.stopped = outcome.error();
    if (report.moreProblems > 0)
        report.notes.prepend(QObject::tr("Problems after the first %L1, which are not listed: %L2.")
                                 .arg(ImportReport::mostProblems)
                                 .arg(report.moreProblems));
    return report;
}

} // namespace evertill
