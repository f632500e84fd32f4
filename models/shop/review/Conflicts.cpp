#include "models/shop/review/Conflicts.h"

#include "models/shop/common/ListLine.h"
#include "models/shop/pricing/OfferWords.h"
#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

Author authorFrom(Transaction &transaction, const QJsonObject &json)
{
    return {staffName(transaction, json.value(u"staff_id").toString()), json.value(u"till").toString(),
            parseInstant(json.value(u"at").toString())};
}

/// The product that `id` has become, through any merges.
Row productNow(Transaction &transaction, const QString &id)
{
    Row product = transaction.rows.find(u"products", id).value_or(Row());
    // A merge keeps the lower id, so this ends.
    while (isDeleted(product) && product.contains(u"merged_into")
           && product.value(u"merged_into").toString() < product.value(u"id").toString())
        product = transaction.rows.find(u"products", product.value(u"merged_into").toString()).value_or(Row());
    return product;
}

bool hasBarcode(Transaction &transaction, const QString &productId, const QString &code)
{
    return transaction.sql
        .value("SELECT 1 FROM barcodes WHERE product_id = ? AND code = ? AND deleted_at IS NULL", {productId, code})
        .isValid();
}

void compareProducts(Transaction &transaction, Conflict &conflict, const QString &otherId)
{
    const bool bySku = conflict.table == u"products";
    const auto productOf = [&](const QString &id) {
        const QString productId =
            bySku ? id : transaction.rows.find(u"barcodes", id).value_or(Row()).value(u"product_id").toString();
        return conflict.decision ? transaction.rows.find(u"products", productId).value_or(Row())
                                 : productNow(transaction, productId);
    };
    const Row first = productOf(otherId);
    const Row second = productOf(conflict.rowId);
    conflict.kind = bySku ? Conflict::Kind::SameSku : Conflict::Kind::SameBarcode;
    conflict.subject = first.value(u"name").toString();
    conflict.serverProductId = first.value(u"id").toString();
    conflict.tillProductId = second.value(u"id").toString();
    if (conflict.decision)
        return;

    const ConflictField shared = conflict.fields.value(0);
    const bool stillShare = bySku ? first.value(u"sku") == second.value(u"sku")
                                  : hasBarcode(transaction, conflict.serverProductId, shared.till.toString())
                                        && hasBarcode(transaction, conflict.tillProductId, shared.till.toString());
    conflict.isMoot =
        first.isEmpty() || second.isEmpty() || isDeleted(first) || isDeleted(second) || first == second || !stillShare;
    for (const Column &column : transaction.rows.schema().table(u"products").columns) {
        const bool isChosen = !column.isBookkeeping && column.name != u"tracks_stock" && column.name != u"merged_into";
        if (isChosen && !conflict.isMoot && !column.same(first.value(column.name), second.value(column.name)))
            conflict.fields << ConflictField{column.name,
                                             {},
                                             column.canonical(first.value(column.name)),
                                             column.canonical(second.value(column.name)),
                                             shared.serverAuthor};
    }
}

/// The record may have changed again since the conflict was raised, and the choice is with what it holds now.
void compareWithRecord(Transaction &transaction, Conflict &conflict)
{
    const Table *table = transaction.rows.schema().find(conflict.table);
    const Row record = table && table->kind == TableKind::Record
                           ? transaction.rows.find(table->name, conflict.rowId).value_or(Row())
                           : Row();
    conflict.subject = record.value(u"name").toString(record.value(u"code").toString());
    if (conflict.table == u"prices" && !record.isEmpty())
        conflict.subject = dotted(
            {transaction.sql.value("SELECT name FROM products WHERE id = ?", {record.value(u"product_id").toString()})
                 .toString(),
             OfferWords(transaction).terms(PriceTerms::fromRow(record))});
    const auto isDeletion = [](const ConflictField &field) { return field.name == deletedAt; };
    if (!conflict.decision && !record.isEmpty()) {
        if (isDeleted(record) && std::ranges::none_of(conflict.fields, isDeletion))
            conflict.fields << ConflictField{deletedAt.toString()};
        conflict.fields.removeIf([&](const ConflictField &field) { return !table->column(field.name); });
        for (ConflictField &field : conflict.fields) {
            const Column &column = *table->column(field.name);
            if (!column.same(field.server, record.value(field.name)))
                field = {field.name, field.base, column.canonical(record.value(field.name)), field.till};
        }
    }
    std::stable_partition(conflict.fields.begin(), conflict.fields.end(), isDeletion);
    if (!conflict.fields.isEmpty() && isDeletion(conflict.fields.first()))
        conflict.kind = Conflict::Kind::Deletion;
    const bool bothDeleted =
        conflict.kind == Conflict::Kind::Deletion && isDeleted(record) && !isNull(conflict.fields.first().till);
    conflict.isMoot =
        !conflict.decision
        && (record.isEmpty() || bothDeleted || std::ranges::all_of(conflict.fields, [](const ConflictField &field) {
                return field.server == field.till;
            }));
}

QStringList conflictIds(Transaction &transaction, const QString &clause, const QVariantList &values = {})
{
    QStringList ids;
    transaction.sql.each("SELECT id FROM sync_conflicts " + clause, values,
                         [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

} // namespace

std::optional<Conflict> findConflict(Transaction &transaction, const QString &id)
{
    const std::optional<Row> row = transaction.rows.find(conflictsTable, id);
    if (!row)
        return std::nullopt;
    const QJsonObject authors = row->value(u"authors").toObject();
    const QJsonObject resolution = row->value(u"resolution").toObject();
    Conflict conflict{.id = id,
                      .table = row->value(u"table_name").toString(),
                      .rowId = row->value(u"row_id").toString(),
                      .tillAuthor = authorFrom(transaction, authors.value(u"till").toObject()),
                      .decidedTwice = row->value(u"decided_twice").toBool()};
    // A decision keeps the fields as they stood when it was made.
    for (const auto &item : resolution.value(u"fields").toArray(row->value(u"fields").toArray())) {
        const QJsonObject field = item.toObject();
        const QString name = field.value(u"name").toString();
        const QJsonObject others = authors.value(u"server").toObject();
        const QJsonValue author =
            row->contains(u"other_id") && !others.isEmpty() ? others.begin().value() : others.value(name);
        conflict.fields << ConflictField{name, field.value(u"base"), field.value(u"server"), field.value(u"till"),
                                         authorFrom(transaction, author.toObject())};
    }
    if (row->contains(u"resolved_at")) {
        conflict.decision = {resolution.value(u"kept").toString(), resolution.value(u"values").toObject(),
                             authorFrom(transaction, {{"staff_id", row->value(u"resolved_by").toString()},
                                                      {"till", row->value(u"resolved_on").toString()},
                                                      {"at", row->value(u"resolved_at")}})};
    }
    if (row->contains(u"other_id"))
        compareProducts(transaction, conflict, row->value(u"other_id").toString());
    else
        compareWithRecord(transaction, conflict);
    return conflict;
}

QStringList openConflictIds(Transaction &transaction)
{
    return conflictIds(transaction, "WHERE resolved_at IS NULL ORDER BY created_at, id");
}

QStringList decidedConflictIds(Transaction &transaction, qsizetype count)
{
    return conflictIds(transaction, "WHERE resolved_at IS NOT NULL ORDER BY resolved_at DESC LIMIT ?", {count});
}

} // namespace evertill
