#include "models/exchange/Import.h"

#include "models/exchange/CustomerRows.h"
#include "models/exchange/ProductRows.h"

#include "models/shop/ProductEdits.h"
#include "sync/protocol/Handover.h"

#include <future>

namespace evertill {

namespace {

/// Every other till applies an outbox entry in one transaction, so it is small enough not to hold up a sale: each
/// product changes about five pages of indexes there.
constexpr qsizetype rowsPerEntry = 25;
/// Each commit writes most of the indexes by name and barcode again, so here a transaction takes many entries. It ends
/// early when a sale wants the database, which then waits for one commit.
constexpr qsizetype rowsPerTransaction = 10'000;

template <class Item>
class GroupedImport
{
public:
    using Reader = std::function<std::optional<Item>(int, const QStringList &)>;
    using Saver = std::function<QList<ImportedRow>(Transaction &, const QList<Item> &)>;

    GroupedImport(Replica &replica, ImportMode mode, ImportReport &report, Saver save)
        : m_replica(replica), m_mode(mode), m_report(report), m_save(std::move(save))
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
        while (const std::optional<Batch> batch = batches.take())
            save(*batch);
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
    };

    static void readInto(Handover<Batch> &batches, const ImportFile &file, const Reader &read)
    {
        Batch batch;
        int passed = 0;
        file.forEachRow([&](int row, const QStringList &cells) {
            auto item = attempt([&] { return read(row, cells); });
            if (!item) {
                batch.problems << ImportProblem{row, QObject::tr("%1 The row was left out.").arg(item.error().message)};
            } else if (*item) {
                batch.places << Place{row, passed};
                batch.items << std::move(**item);
            }
            if (++passed % rowsPerTransaction == 0 && !batches.give(std::exchange(batch, {})))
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
                do {
                    const qsizetype first = next + outcomes.size();
                    isStopped = m_proceed && !m_proceed(batch.places.at(first).rowsBefore);
                    if (!isStopped)
                        outcomes << m_save(transaction, batch.items.mid(first, groupSize));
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

    Replica &m_replica;
    ImportMode m_mode;
    ImportReport &m_report;
    Saver m_save;
    std::function<bool(int)> m_proceed;
};

class ProductSaver
{
public:
    ProductSaver(const Staff &staff, ImportMode mode, bool shopIsNew)
        : m_staff(staff), m_mode(mode), m_shopIsNew(shopIsNew)
    {}

    QList<ImportedRow> saveAll(Transaction &transaction, const QList<ProductRow> &rows)
    {
        QList<ImportedRow> outcomes;
        CatalogueEditor::edit(transaction, m_staff, [&](CatalogueEditor &editor) {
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
            GroupedImport<CustomerRows::Item>(
                replica, mode, report,
                [&](Transaction &transaction, const auto &customers) {
                    QList<ImportedRow> outcomes;
                    EntryWriter::record(transaction, staff.id, "customer", [&](EntryWriter &entry) {
                        for (const CustomerRows::Item &customer : customers)
                            outcomes << CustomerRows::save(transaction, entry, customer);
                    });
                    return outcomes;
                })
                .run(file, std::bind_front(&CustomerRows::read, &rows), proceed);
            return;
        }
        ProductRows rows(file, shop.localTime(replica.environment().clock.now()).date());
        ProductSaver saver(
            staff, mode, must(replica.read([](Transaction &transaction) { return Catalogue(transaction).isEmpty(); })));
        GroupedImport<ProductRow>(replica, mode, report, std::bind_front(&ProductSaver::saveAll, &saver))
            .run(file, std::bind_front(&ProductRows::read, &rows), proceed);
        report.notes << rows.notes() << saver.notes();
    });
    if (!outcome)
        report.stopped = outcome.error();
    std::ranges::stable_sort(report.problems, {}, &ImportProblem::row);
    return report;
}

} // namespace evertill
