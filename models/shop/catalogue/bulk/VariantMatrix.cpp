#include "models/shop/catalogue/bulk/VariantMatrix.h"

#include "models/shop/common/TypedText.h"

namespace evertill {

namespace {

void addOnce(QStringList &names, const QString &name)
{
    if (!names.contains(name, Qt::CaseInsensitive))
        names << name;
}

QStringList namesTyped(const QString &text)
{
    QStringList names;
    for (const QString &part : text.split(u',')) {
        if (const QString name = typedText(part, QObject::tr("The name")).replace(" / ", "/"); !name.isEmpty())
            addOnce(names, name);
    }
    return names.isEmpty() ? QStringList{QString()} : names;
}

/// What variants share, as columns.
Row sharedColumns(Transaction &transaction, const QString &productId)
{
    Row shared = transaction.rows.find(u"products", productId).value_or(Row());
    const Table &products = transaction.rows.schema().table(u"products");
    const QStringList own{"id",       "sku",       "name",  "family",        "variant",
                          "position", "favourite", "photo", "supplier_code", "merged_into"};
    for (const QString &name : shared.keys()) {
        if (own.contains(name) || products.column(name)->isBookkeeping)
            shared.remove(name);
    }
    return shared;
}

} // namespace

VariantMatrix VariantMatrix::typed(const QString &sizes, const QString &colours)
{
    VariantMatrix matrix{inSizeOrder(namesTyped(sizes)), namesTyped(colours)};
    if (matrix.sizes.size() * matrix.colours.size() > mostVariants)
        refuse(ErrorCode::Invalid,
               QObject::tr("That makes more than %1 variants. Make it two products.").arg(mostVariants));
    return matrix;
}

VariantMatrix VariantMatrix::of(const QList<Product> &variants)
{
    VariantMatrix matrix;
    for (const Product &each : variants) {
        const SizeAndColour cell = SizeAndColour::of(each.variant);
        if (!cell.size.isEmpty())
            addOnce(matrix.sizes, cell.size);
        if (!cell.colour.isEmpty())
            addOnce(matrix.colours, cell.colour);
    }
    matrix.sizes = inSizeOrder(matrix.sizes);
    return matrix;
}

const Product *VariantMatrix::find(const QList<Product> &variants, const SizeAndColour &cell)
{
    const auto found = std::ranges::find_if(variants, [&](const Product &each) {
        return SizeAndColour::of(each.variant)
                   .toString()
                   .compare(SizeAndColour::of(cell.toString()).toString(), Qt::CaseInsensitive)
               == 0;
    });
    return found == variants.end() ? nullptr : &*found;
}

Result<QString> saveMatrix(Replica &replica, const Staff &staff, const MatrixEdit &edit)
{
    return replica.write([&](Transaction &transaction) {
        if (edit.cells.isEmpty() || edit.cells.first().first.toString().isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("Type some sizes or colours first."));
        QString id;
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            const Product original = editor.catalogue().byId(edit.productId).value_or(Product());
            const QString family =
                !original.family.isEmpty() ? original.family : edit.fields.value("name", original.name).simplified();
            const QList<Product> held = editor.catalogue().variantsOf(family);
            if (original.family.isEmpty() && !held.isEmpty())
                refuse(ErrorCode::Invalid, QObject::tr("There is already one called %1.").arg(family));
            const Row shared = sharedColumns(transaction, original.id);
            bool adoptsOriginal = original.variant.isEmpty() && !original.id.isEmpty();
            for (const auto &[cell, stock] : edit.cells) {
                const Product *existing = VariantMatrix::find(held, cell);
                id = existing ? existing->id : std::exchange(adoptsOriginal, false) ? original.id : QString();
                if (!existing) {
                    const bool isNew = id.isEmpty();
                    id = changeProduct(transaction, editor, id, {{"name", family}, {"variant", cell.toString()}});
                    if (isNew)
                        editor.entry().update(u"products", id, shared);
                }
                ProductFields fields = existing ? ProductFields() : edit.fields;
                fields.remove("name");
                if (!stock.isEmpty())
                    fields.insert("stock", stock);
                changeProduct(transaction, editor, id, fields);
            }
            putSizesInOrder(editor, family);
        });
        return id;
    });
}

} // namespace evertill
