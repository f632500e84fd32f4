#include "models/shop/catalogue/CatalogueEditor.h"

#include "models/shop/catalogue/CatalogueNames.h"
#include "models/shop/catalogue/Packs.h"
#include "models/shop/common/MovementTime.h"

#include <QUuid>

namespace evertill {

namespace {

bool isCostOf(const Product &product, const QJsonValue &cost)
{
    return product.cost == (cost.isNull() ? std::nullopt : std::optional(UnitPrice::fromStored(cost.toString())));
}

} // namespace

CatalogueEditor::CatalogueEditor(Transaction &transaction, EntryWriter &entry, CatalogueNames &names,
                                 const QString &staffId)
    : m_transaction(transaction), m_entry(entry), m_names(names), m_catalogue(transaction),
      m_prices(transaction, entry, m_catalogue, staffId), m_moment(movementMoment(transaction))
{
    m_moment.insert(u"staff_id", staffId);
}

void CatalogueEditor::checkIsWhole(Transaction &transaction)
{
    // A later snapshot only goes over what the till has already.
    if (transaction.meta.text(LocalMeta::LastSyncAt).isEmpty()
        && std::ranges::any_of(transaction.meta.list(LocalMeta::SnapshotTables), [](const QString &table) {
               return table == u"products" || table == u"barcodes" || table == u"stock_level";
           }))
        refuse(ErrorCode::Denied,
               QObject::tr("This till is still fetching the catalogue. Let it finish syncing, then try again."));
}

void CatalogueEditor::edit(Transaction &transaction, const Staff &staff,
                           const std::function<void(CatalogueEditor &)> &work)
{
    CatalogueNames names;
    edit(transaction, staff, names, work);
}

void CatalogueEditor::edit(Transaction &transaction, const Staff &staff, CatalogueNames &names,
                           const std::function<void(CatalogueEditor &)> &work)
{
    staff.mustBeManager(transaction, QObject::tr("change products"));
    checkIsWhole(transaction);
    EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
        CatalogueEditor editor(transaction, entry, names, staff.id);
        work(editor);
    });
}

CatalogueEditor::Outcome CatalogueEditor::save(const std::optional<Product> &existing, const ProductDraft &draft,
                                               const QString &reason)
{
    Outcome outcome;
    Row columns = columnsOf(draft, existing, outcome);
    const QString id = existing ? existing->id : m_entry.insert(u"products", columns);
    if (const QJsonValue price = columns.value(u"price"); existing && !price.isUndefined())
        m_prices.prepareOwnPrice(*existing, price.isNull() ? std::nullopt
                                                           : std::optional(UnitPrice::fromStored(price.toString())));
    if (const QJsonValue cost = columns.value(u"cost"); existing && !cost.isUndefined() && !isCostOf(*existing, cost)) {
        noteNewCost(*existing, cost);
        // A cost that someone gives is the newer word on what the next one will cost.
        if (existing->lastPaid && !columns.contains(u"last_paid"))
            columns.insert(u"last_paid", QJsonValue());
    }
    bool changed = existing && m_entry.update(u"products", id, columns);
    const Product saved = draft.storePrices.isEmpty() ? Product() : m_catalogue.byId(id).value();
    for (auto price = draft.storePrices.begin(); price != draft.storePrices.end(); ++price) {
        if (const PriceTerms terms{price.key()}; *price != m_prices.replaced(saved, terms))
            changed = m_prices.set(saved, terms, *price == saved.ownPrice ? std::nullopt : *price) || changed;
    }
    outcome.productId = id;

    for (const QString &code : freeBarcodes(draft, outcome)) {
        m_entry.insert(u"barcodes", {{"product_id", id}, {"code", code}});
        changed = true;
    }

    const Quantity shortfall{draft.stock ? draft.stock->units - (existing ? existing->stock.units : 0) : 0};
    if (shortfall.units != 0) {
        m_entry.insert(u"stock_movements",
                       {{"counted", draft.stock->toString()},
                        {"product_id", id},
                        {"qty_delta", shortfall.toString()},
                        {"reason", reason}},
                       existing ? withSeenSpanOfCount(m_transaction, m_moment, id) : m_moment);
        changed = true;
    }

    if (!existing)
        outcome.effect = Outcome::Effect::Created;
    else if (changed)
        outcome.effect = Outcome::Effect::Updated;
    return outcome;
}

void CatalogueEditor::noteNewCost(const Product &product, const QJsonValue &cost)
{
    if (product.tracksStock && product.cost && !isCostOf(product, cost))
        m_entry.insert(u"cost_changes", {{"product_id", product.id},
                                         {"was", product.cost->toString()},
                                         {"cost", cost},
                                         {"changed_at", m_moment.value(u"moved_at")}});
}

CatalogueEditor::Outcome CatalogueEditor::foresee(const ProductDraft &draft) const
{
    Outcome outcome{Outcome::Effect::Created};
    ratedTaxes(draft, outcome);
    freeBarcodes(draft, outcome);
    return outcome;
}

QStringList CatalogueEditor::freeBarcodes(const ProductDraft &draft, Outcome &outcome) const
{
    QStringList free;
    for (const QString &code : draft.barcodes) {
        const std::optional<Product> owner = m_catalogue.byBarcode(code);
        if (!owner && findPack(m_transaction, code))
            outcome.problems << QObject::tr("The barcode %1 already belongs to a pack, so it was left out.").arg(code);
        else if (!owner && !free.contains(code))
            free << code;
        else if (owner && owner->id != outcome.productId)
            outcome.problems << QObject::tr("The barcode %1 already belongs to %2 (%3), so it was left out.")
                                    .arg(code, owner->name, owner->sku);
    }
    return free;
}

std::optional<QList<DraftTax>> CatalogueEditor::ratedTaxes(const ProductDraft &draft, Outcome &outcome) const
{
    QList<DraftTax> taxes = draft.taxes.value_or(QList<DraftTax>());
    for (DraftTax &tax : taxes) {
        if (tax.rate)
            continue;
        const auto known = m_names.taxes.find(m_transaction, CatalogueNames::taxKey(std::nullopt, tax.name));
        if (!known) {
            outcome.problems
                << QObject::tr(
                       "The tax \"%1\" has no rate in the file, so it was not set. Add a tax of that name, and import again.")
                       .arg(tax.name);
            return std::nullopt;
        }
        tax.rate = Percent{known->at(1).toLongLong()};
    }
    return draft.taxes ? std::optional(taxes) : std::nullopt;
}

Row CatalogueEditor::columnsOf(const ProductDraft &draft, const std::optional<Product> &existing, Outcome &outcome)
{
    Row columns = draft.fields;
    columns.insert(u"sku", draft.sku);
    if (draft.stock && !columns.contains(u"tracks_stock"))
        columns.insert(u"tracks_stock", true);
    if (draft.category)
        columns.insert(u"category_id", draft.category->isEmpty() ? QJsonValue() : categoryNamed(*draft.category));
    if (draft.supplier)
        columns.insert(u"supplier_id", draft.supplier->isEmpty() ? QJsonValue() : supplierNamed(*draft.supplier));
    if (draft.modifierSets) {
        QJsonArray ids;
        for (const QString &name : *draft.modifierSets)
            ids.append(recordNamed("modifier_sets", name));
        columns.insert(u"modifier_set_ids", ids.isEmpty() ? QJsonValue() : ids);
    }
    if (const auto taxes = ratedTaxes(draft, outcome)) {
        // "9%+9%" is two taxes, as in India.
        QJsonArray ids;
        for (const DraftTax &tax : *taxes)
            ids.append(taxAt(*tax.rate, tax.name, ids, tax.nameIfNew));
        const QStringList held = existing ? existing->taxIds.value_or(QStringList()) : QStringList();
        if (ids.isEmpty() || held.size() != ids.size()
            || !std::ranges::all_of(held, [&](const QString &id) { return ids.contains(id); }))
            columns.insert(u"tax_ids", ids.isEmpty() ? QJsonValue() : ids);
    }
    return columns;
}

QString CatalogueEditor::supplierNamed(const QString &name)
{
    if (const auto known = m_names.suppliers.find(m_transaction, name.toCaseFolded()))
        return known->first();
    QString id = m_entry.insert(u"suppliers", {{"id", naturalId("suppliers", name)}, {"name", name}});
    m_names.suppliers.noteWritten(m_transaction, id);
    return id;
}

QString CatalogueEditor::recordNamed(const QString &table, const QString &name)
{
    qint64 last = 0;
    for (const Row &row : m_transaction.rows.select(table, "WHERE deleted_at IS NULL ORDER BY id")) {
        if (row.value(u"name").toString().compare(name, Qt::CaseInsensitive) == 0)
            return row.value(u"id").toString();
        last = std::max(last, row.value(u"position").toInteger());
    }
    Row record{{"id", naturalId(table, name)}, {"name", name}};
    if (m_transaction.rows.schema().table(table).column(u"position"))
        record.insert(u"position", last + 1);
    return m_entry.insert(table, record);
}

QString CatalogueEditor::categoryNamed(const QString &name)
{
    if (const auto known = m_names.categories.find(m_transaction, name.toCaseFolded()))
        return known->first();
    std::optional<qint64> &last = m_names.lastCategoryPosition;
    if (!last)
        last = m_transaction.sql.value("SELECT max(position) FROM categories").toLongLong();
    QString id =
        m_entry.insert(u"categories", {{"id", naturalId("categories", name)}, {"name", name}, {"position", ++*last}});
    m_names.categories.noteWritten(m_transaction, id);
    return id;
}

QString CatalogueEditor::naturalId(const QString &table, const QString &content) const
{
    // An id may be taken by a record that has been renamed or deleted, or by the first of two equal taxes.
    for (int attempt = 0;; ++attempt) {
        QString id = QUuid::createUuidV5(QUuid(), QString("%1 %2 ").arg(table).arg(attempt) + content)
                         .toString(QUuid::WithoutBraces);
        if (!m_transaction.rows.find(table, id))
            return id;
    }
}

QString CatalogueEditor::taxAt(Percent rate, const QString &name, const QJsonArray &skipped, const QString &nameIfNew)
{
    if (const auto known = m_names.taxes.find(m_transaction, CatalogueNames::taxKey(rate, name), skipped))
        return known->first();
    const QString given = name.isEmpty() ? nameIfNew : name;
    Tax made{{}, given.isEmpty() ? QObject::tr("Tax") : given, rate};
    // The same id on a till that speaks another language.
    const QString content = rate.toString() + u' ' + (given.isEmpty() ? "Tax" : given);
    made.id =
        m_entry.insert(u"taxes", {{"id", naturalId("taxes", content)}, {"name", made.name}, {"rate", rate.toString()}});
    m_names.taxes.noteWritten(m_transaction, made.id);
    return made.id;
}

} // namespace evertill
