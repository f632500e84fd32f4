#include "models/exchange/Import.h"

#include "models/exchange/CustomerRows.h"
#include "models/exchange/ProductRows.h"
#include "models/shop/ListLine.h"

namespace evertill {

namespace {

// A group of rows is one transaction here, and one outbox entry that every other till applies in one of its own.
// So it is small enough not to hold up a sale.
constexpr qsizetype rowsPerEntry = 100;

template <class Item>
class GroupedImport
{
public:
    using Reader = std::function<std::optional<Item>(int, const QStringList &)>;
    using Saver = std::function<QList<ImportedRow>(Transaction &, const QList<Item> &)>;

    GroupedImport(Replica &replica, ImportMode mode, ImportReport &report, Saver save)
        : m_replica(replica), m_mode(mode), m_report(report), m_save(std::move(save))
    {}

    void run(const ImportFile &file, const Reader &read, const std::function<bool(int)> &proceed)
    {
        int done = 0;
        file.forEachRow([&](int row, const QStringList &cells) {
            if (done++ % rowsPerEntry == 0) {
                flush();
                if (proceed && !proceed(done - 1))
                    refuse(ErrorCode::Cancelled,
                           QObject::tr("The import was stopped. Import the file again to finish it."));
            }
            auto item = attempt([&] { return read(row, cells); });
            if (!item) {
                m_report.problems << ImportProblem{row,
                                                   QObject::tr("%1 The row was left out.").arg(item.error().message)};
            } else if (*item) {
                m_rows << row;
                m_items << std::move(**item);
            }
        });
        flush();
    }

private:
    void flush()
    {
        if (!m_items.isEmpty())
            saveGroup(std::exchange(m_rows, {}), std::exchange(m_items, {}));
    }

    void saveGroup(const QList<int> &rows, const QList<Item> &items)
    {
        QList<ImportedRow> outcomes;
        const Result<> saved = m_replica.write([&](Transaction &transaction) {
            outcomes = m_save(transaction, items);
            if (m_mode == ImportMode::DryRun)
                refuse(ErrorCode::Cancelled, {});
        });
        if (const qsizetype half = items.size() / 2; !saved && saved.error().code == ErrorCode::TooLarge && half > 0) {
            saveGroup(rows.first(half), items.first(half));
            saveGroup(rows.sliced(half), items.sliced(half));
            return;
        }
        if (!saved && saved.error().code != ErrorCode::Cancelled)
            throw Refusal(saved.error());
        for (qsizetype index = 0; index < outcomes.size(); ++index) {
            outcomes[index].row = rows.at(index);
            note(outcomes.at(index));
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
    QList<int> m_rows;
    QList<Item> m_items;
};

std::optional<Product> knownProduct(const Catalogue &catalogue, const ProductRow &row)
{
    const ProductDraft &draft = row.draft;
    std::optional<Product> found = catalogue.bySku(draft.sku);
    if (found || !row.hasMadeSku)
        return found;
    if (!draft.barcodes.isEmpty())
        found = catalogue.byBarcode(draft.barcodes.first());
    if (found || !row.isKnownByName)
        return found;
    found = catalogue.byName(draft.fields.value(u"name").toString());
    return found && (draft.barcodes.isEmpty() || catalogue.barcodes(found->id).isEmpty()) ? found : std::nullopt;
}

ImportedRow saveProduct(CatalogueEditor &editor, const ProductRow &row, ImportMode mode)
{
    const std::optional<Product> known = knownProduct(editor.catalogue(), row);
    ProductDraft draft = row.draft;
    if (!known && !draft.fields.contains(u"name"))
        return {.problems = {
                    QObject::tr("The shop has no product %1, and the file has no name for it. The row was left out.")
                        .arg(draft.sku)}};
    if (known)
        draft.sku = known->sku;
    if (row.position > 0 && (!known || known->family.isEmpty()))
        draft.fields.insert(u"position", row.position);
    // A dry run does the same work for a product that the shop has, and rolls it back.
    const CatalogueEditor::Outcome outcome =
        !known && mode == ImportMode::DryRun ? editor.foresee(draft) : editor.save(known, draft, "import");
    return {.effect = outcome.effect,
            .name = draft.fields.value(u"name").toString(known ? known->name : QString()),
            .detail = dotted({draft.sku, draft.category.value_or(QString())}),
            .price = draft.fields.value(u"price"),
            .stock = draft.stock,
            .problems = row.problems + outcome.problems};
}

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
        GroupedImport<ProductRow>(replica, mode, report, [&](Transaction &transaction, const auto &products) {
            QList<ImportedRow> outcomes;
            CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
                for (const ProductRow &product : products)
                    outcomes << saveProduct(editor, product, mode);
            });
            return outcomes;
        }).run(file, std::bind_front(&ProductRows::read, &rows), proceed);
        report.notes << rows.notes();
    });
    if (!outcome)
        report.stopped = outcome.error();
    std::ranges::stable_sort(report.problems, {}, &ImportProblem::row);
    return report;
}

} // namespace evertill
