#include "models/shop/CatalogueEditor.h"

#include <QUuid>

namespace evertill {

CatalogueEditor::CatalogueEditor(Transaction &transaction, EntryWriter &entry)
    : m_transaction(transaction), m_entry(entry), m_catalogue(transaction)
{
    for (const Category &category : m_catalogue.categories())
        m_categoryIds.insert(category.name.toCaseFolded(), category.id);
}

void CatalogueEditor::edit(Transaction &transaction, const Staff &staff,
                           const std::function<void(CatalogueEditor &)> &work)
{
    staff.mustBeManager(transaction, QObject::tr("change products"));
    // A product that has not arrived yet would be made a second time.
    if (std::ranges::any_of(transaction.meta.list(LocalMeta::SnapshotTables), [](const QString &table) {
            return table == u"products" || table == u"barcodes" || table == u"stock_level";
        }))
        refuse(ErrorCode::Denied,
               QObject::tr("This till is still fetching the catalogue. Let it finish syncing, then try again."));
    EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
        CatalogueEditor editor(transaction, entry);
        work(editor);
    });
}

CatalogueEditor::Outcome CatalogueEditor::save(const std::optional<Product> &existing, const ProductDraft &draft,
                                               const QString &reason)
{
    const Row columns = columnsOf(draft);
    const QString id = existing ? existing->id : m_entry.insert(u"products", columns);
    bool changed = existing && m_entry.update(u"products", id, columns);

    Outcome outcome;
    if (!draft.barcode.isEmpty()) {
        const std::optional<Product> owner = m_catalogue.byBarcode(draft.barcode);
        if (!owner) {
            m_entry.insert(u"barcodes", {{"product_id", id}, {"code", draft.barcode}});
            changed = true;
        } else if (owner->id != id) {
            outcome.barcodeProblem = QObject::tr("The barcode %1 already belongs to %2 (%3), so it was left out.")
                                         .arg(draft.barcode, owner->name, owner->sku);
        }
    }

    const Quantity shortfall{draft.stock ? draft.stock->units - (existing ? existing->stock.units : 0) : 0};
    if (shortfall.units != 0) {
        m_entry.insert(u"stock_movements", {{"product_id", id},
                                            {"qty_delta", shortfall.toString()},
                                            {"counted", draft.stock->toString()},
                                            {"reason", reason},
                                            {"moved_at", formatInstant(m_transaction.environment.clock.now())}});
        changed = true;
    }

    if (!existing)
        outcome.effect = Outcome::Effect::Created;
    else if (changed)
        outcome.effect = Outcome::Effect::Updated;
    return outcome;
}

Row CatalogueEditor::columnsOf(const ProductDraft &draft)
{
    Row columns = draft.fields;
    columns.insert(u"sku", draft.sku);
    if (draft.stock)
        columns.insert(u"tracks_stock", true);
    if (draft.category)
        columns.insert(u"category_id", draft.category->isEmpty() ? QJsonValue() : categoryNamed(*draft.category));
    if (draft.taxRates) {
        // "9%+9%" is two taxes, as in India.
        QJsonArray ids;
        for (const Percent rate : *draft.taxRates)
            ids.append(taxAt(rate, QObject::tr("Tax"), ids));
        columns.insert(u"tax_ids", ids.isEmpty() ? QJsonValue() : ids);
    }
    return columns;
}

QString CatalogueEditor::categoryNamed(const QString &name)
{
    QString &id = m_categoryIds[name.toCaseFolded()];
    if (id.isEmpty()) {
        const qint64 last = m_transaction.sql.value("SELECT max(position) FROM categories").toLongLong();
        id = m_entry.insert(u"categories",
                            {{"id", naturalId("categories", name)}, {"name", name}, {"position", last + 1}});
    }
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

QString CatalogueEditor::taxAt(Percent rate, const QString &name, const QJsonArray &skipped)
{
    for (const Row &tax :
         m_transaction.rows.select(u"taxes", "WHERE rate = ? AND deleted_at IS NULL ORDER BY id", {rate.units})) {
        if (!skipped.contains(tax.value(u"id")))
            return tax.value(u"id").toString();
    }
    return m_entry.insert(
        u"taxes",
        {{"id", naturalId("taxes", rate.toString() + u' ' + name)}, {"name", name}, {"rate", rate.toString()}});
}

} // namespace evertill
