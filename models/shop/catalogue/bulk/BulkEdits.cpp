#include "models/shop/catalogue/bulk/BulkEdits.h"

namespace evertill {

namespace {

qint64 inShortWrites(Replica &replica, const Staff &staff, const Catalogue::Filter &filter, const BulkProgress &proceed,
                     const std::function<void(Transaction &, CatalogueEditor &, const QString &)> &change)
{
    constexpr qsizetype productsPerEntry = 25;
    QStringList ids;
    must(replica.read([&](Transaction &transaction) {
        Catalogue(transaction).forEach(filter, [&](const Product &product) { ids << product.id; });
    }));
    for (qsizetype done = 0; done < ids.size(); done += productsPerEntry) {
        const Result<> outcome = replica.write([&](Transaction &transaction) {
            if (proceed && !proceed(done, ids.size()))
                refuse(ErrorCode::Cancelled, QObject::tr("It was stopped."));
            CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
                for (const QString &id : ids.mid(done, productsPerEntry)) {
                    if (editor.catalogue().byId(id))
                        change(transaction, editor, id);
                }
            });
        });
        if (!outcome && done > 0)
            refuse(outcome.error().code,
                   outcome.error().message + u' '
                       + QObject::tr("%L1 of %L2 products had been done.").arg(done).arg(ids.size()));
        must(outcome);
    }
    return ids.size();
}

} // namespace

qint64 editProducts(Replica &replica, const Staff &staff, const Catalogue::Filter &filter, const ProductFields &fields,
                    const BulkProgress &proceed)
{
    return inShortWrites(replica, staff, filter, proceed,
                         [&](Transaction &transaction, CatalogueEditor &editor, const QString &id) {
                             changeProduct(transaction, editor, id, fields);
                         });
}

qint64 deleteProducts(Replica &replica, const Staff &staff, const Catalogue::Filter &filter,
                      const BulkProgress &proceed)
{
    return inShortWrites(
        replica, staff, filter, proceed,
        [](Transaction &, CatalogueEditor &editor, const QString &id) { editor.entry().remove(u"products", id); });
}

} // namespace evertill
