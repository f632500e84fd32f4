#include "models/shop/ProductEdits.h"

#include "models/shop/CatalogueEditor.h"
#include "models/shop/TypedText.h"

namespace evertill {

namespace {

Product productOnSale(Transaction &transaction, const QString &productId)
{
    const std::optional<Product> product = Catalogue(transaction).byId(productId);
    if (!product)
        refuse(ErrorCode::NotFound, QObject::tr("That product is no longer on sale."));
    return *product;
}

} // namespace

QStringList productFieldNames()
{
    return {"name", "price", "description", "cost", "unit", "sku", "category", "tax", "barcode", "stock"};
}

Result<Product> editProduct(Replica &replica, const Staff &staff, const QString &productId,
                            const QMap<QString, QString> &fields)
{
    return replica.write([&](Transaction &transaction) {
        const Product product = productOnSale(transaction, productId);
        ProductDraft draft{product.sku};
        for (auto field = fields.begin(); field != fields.end(); ++field) {
            if (field.key() == u"category")
                draft.category = typedText(*field, QObject::tr("The category"));
            else if (field.key() == u"tax")
                draft.taxRates = must(parseTaxRates(*field));
            else if (field.key() == u"barcode")
                draft.barcode = requiredText(*field, QObject::tr("The barcode"));
            else if (field.key() == u"stock")
                draft.stock = must(parseStockLevel(*field));
            else if (field.key() == u"sku")
                draft.sku = typedField("products", "sku", *field).toString();
            else
                draft.fields.insert(field.key(), typedField("products", field.key(), *field));
        }
        if (draft.sku != product.sku)
            Catalogue(transaction).checkSkuIsFree(draft.sku);
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            if (const QString problem = editor.save(product, draft, "edit").barcodeProblem; !problem.isEmpty())
                refuse(ErrorCode::Invalid, QObject::tr("Nothing was changed. %1").arg(problem));
        });
        return productOnSale(transaction, productId);
    });
}

Result<> deleteProduct(Replica &replica, const Staff &staff, const QString &productId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change products"));
        EntryWriter::record(transaction, staff.id, "catalogue",
                            [&](EntryWriter &entry) { entry.remove(u"products", productId); });
    });
}

} // namespace evertill
