#include "models/shop/review/Deciding.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/TypedText.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

class Decider
{
public:
    Decider(Transaction &transaction, EntryWriter &entry, const Conflict &conflict, const Choice &choice)
        : m_transaction(transaction), m_entry(entry), m_conflict(conflict), m_choice(choice)
    {}

    /// Gives Decision::kept.
    QString decide()
    {
        if (m_conflict.isMoot)
            return "withdrawn";
        if (m_choice.newSku ? m_conflict.kind != Conflict::Kind::SameSku : m_choice.merges && !m_conflict.isDuplicate())
            refuse(ErrorCode::Invalid,
                   QObject::tr("That choice is only for two products that have the same SKU or barcode."));
        if (m_choice.newSku)
            return separate();
        if (m_conflict.kind == Conflict::Kind::SameBarcode && !m_choice.merges)
            return giveBarcode();
        const QString kept = chooseValues();
        if (m_conflict.isDuplicate())
            return merge();
        editRecord();
        return kept;
    }

    const Row &values() const { return m_values; }

private:
    QString chooseValues()
    {
        const QList<ConflictField> fields = m_conflict.fields.mid(m_conflict.isDuplicate() ? 1 : 0);
        const QString table = m_conflict.isDuplicate() ? QString("products") : m_conflict.table;
        for (const QString &name : m_choice.sides.keys() + m_choice.typed.keys()) {
            if (std::ranges::find(fields, name, &ConflictField::name) == fields.end())
                refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a field of this conflict.").arg(name.left(40)));
        }
        if (std::ranges::any_of(m_choice.typed, [](const QString &text) { return text.trimmed().isEmpty(); }))
            refuse(ErrorCode::Invalid, QObject::tr("Type the value to use, or choose one of the two."));
        bool allServer = true;
        bool allTill = true;
        for (const ConflictField &field : fields) {
            const QJsonValue value = m_choice.typed.contains(field.name)
                                         ? typedField(table, field.name, m_choice.typed.value(field.name))
                                     : m_choice.sides.value(field.name, m_choice.keep) == Side::Server ? field.server
                                                                                                       : field.till;
            m_values.insert(field.name, value);
            allServer = allServer && value == field.server;
            allTill = allTill && value == field.till;
        }
        return allServer ? "server" : allTill ? "till" : "mixed";
    }

    void editRecord()
    {
        if (m_conflict.kind != Conflict::Kind::Deletion) {
            m_entry.decide(m_conflict.table, m_conflict.rowId, m_values);
            return;
        }
        const ConflictField &deletion = m_conflict.fields.first();
        if (isDeleted(m_values)) {
            const Row record = m_transaction.rows.find(m_conflict.table, m_conflict.rowId).value();
            const QString heir = m_values.value(u"merged_into").toString(record.value(u"merged_into").toString());
            m_values = {{deletion.name, m_values.value(deletion.name)}};
            if (!isNull(deletion.server))
                m_entry.decide(m_conflict.table, m_conflict.rowId, m_values);
            else if (Catalogue(m_transaction).byId(heir))
                absorb(heir, m_conflict.rowId);
            else
                m_entry.remove(m_conflict.table, m_conflict.rowId);
            return;
        }
        Row fields = m_values;
        if (!isNull(deletion.server)) {
            m_entry.restore(m_conflict.table, m_conflict.rowId);
            fields.remove(deletedAt);
        }
        if (m_conflict.table == u"products")
            fields.insert(u"merged_into", QJsonValue());
        m_entry.decide(m_conflict.table, m_conflict.rowId, fields);
    }

    QList<Row> barcodesOf(const QString &productId) const
    {
        return m_transaction.rows.select(u"barcodes", "WHERE product_id = ? AND deleted_at IS NULL", {productId});
    }

    void dropBarcodes(const QString &productId, const QStringList &codes)
    {
        for (const Row &barcode : barcodesOf(productId)) {
            if (codes.contains(barcode.value(u"code").toString()))
                m_entry.remove(u"barcodes", barcode.value(u"id").toString());
        }
    }

    QString merge()
    {
        const auto [keptId, goneId] = std::minmax(m_conflict.serverProductId, m_conflict.tillProductId);
        const Catalogue catalogue(m_transaction);
        Row fields = m_values;
        if (catalogue.byId(goneId).value().tracksStock)
            fields.insert(u"tracks_stock", true);
        // If another till has deleted this one, both would go unseen.
        fields.insert(deletedAt, QJsonValue());
        m_entry.decide(u"products", keptId, fields);
        absorb(keptId, goneId);
        return "merged";
    }

    void absorb(const QString &keptId, const QString &goneId)
    {
        const QStringList held = Catalogue(m_transaction).barcodes(keptId);
        for (const Row &barcode : barcodesOf(goneId)) {
            if (!held.contains(barcode.value(u"code").toString()))
                m_entry.update(u"barcodes", barcode.value(u"id").toString(), {{"product_id", keptId}});
        }
        m_entry.update(u"products", goneId, {{"merged_into", keptId}});
        m_entry.remove(u"products", goneId);
    }

    /// A barcode that both have stays with the first.
    QString separate()
    {
        const Catalogue catalogue(m_transaction);
        m_values.insert(u"sku", typedField("products", "sku", *m_choice.newSku));
        catalogue.checkSkuIsFree(m_values.value(u"sku").toString());
        m_entry.update(u"products", m_conflict.tillProductId,
                       {{"sku", m_values.value(u"sku")}, {"merged_into", QJsonValue()}});
        dropBarcodes(m_conflict.tillProductId, catalogue.barcodes(m_conflict.serverProductId));
        return "separate";
    }

    QString giveBarcode()
    {
        const bool firstKeeps = m_choice.keep == Side::Server;
        const QString code = m_conflict.fields.first().till.toString();
        dropBarcodes(firstKeeps ? m_conflict.tillProductId : m_conflict.serverProductId, {code});
        // If another manager has taken it from this one, that must not pass unseen.
        for (const Row &barcode : barcodesOf(firstKeeps ? m_conflict.serverProductId : m_conflict.tillProductId)) {
            if (barcode.value(u"code") == code)
                m_entry.decide(u"barcodes", barcode.value(u"id").toString(), {{deletedAt.toString(), QJsonValue()}});
        }
        return firstKeeps ? "server" : "till";
    }

    Transaction &m_transaction;
    EntryWriter &m_entry;
    const Conflict &m_conflict;
    const Choice &m_choice;
    Row m_values;
};

} // namespace

Result<> decideConflicts(Replica &replica, const Staff &staff, const QStringList &ids, const Choice &choice)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("settle a conflict"));
        const QString till = ShopProfile::read(transaction).tillCode();
        for (const QString &id : ids) {
            const std::optional<Conflict> conflict = findConflict(transaction, id);
            if (!conflict)
                refuse(ErrorCode::NotFound, QObject::tr("This till has no conflict %1.").arg(id.left(40)));
            if (const Table *table = transaction.rows.schema().find(conflict->table))
                staff.mustBe(table->writer, transaction, QObject::tr("settle a conflict in the shop's settings"));
            if (conflict->decision)
                refuse(ErrorCode::Invalid, QObject::tr("That has been settled already."));
            EntryWriter::record(transaction, staff.id, "review", [&](EntryWriter &entry) {
                Decider decider(transaction, entry, *conflict, choice);
                const QString kept = decider.decide();
                QJsonArray fields;
                for (const ConflictField &field : conflict->fields)
                    fields.append(QJsonObject{
                        {"name", field.name}, {"base", field.base}, {"server", field.server}, {"till", field.till}});
                entry.update(
                    conflictsTable, id,
                    {{"resolved_at", formatInstant(transaction.environment.clock.now())},
                     {"resolved_by", staff.id},
                     {"resolved_on", till},
                     {"resolution", QJsonObject{{"kept", kept}, {"values", decider.values()}, {"fields", fields}}}});
            });
        }
    });
}

} // namespace evertill
