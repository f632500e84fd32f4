#include "models/shop/catalogue/QuickKeys.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "sync/replica/database/Replica.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QObject>
#include <algorithm>

namespace evertill {

namespace {

QList<Row> keysOfPage(Transaction &transaction, const QString &pageId)
{
    return transaction.rows.select(u"quick_keys", "WHERE page_id = ? AND deleted_at IS NULL ORDER BY position, id",
                                   {pageId});
}

} // namespace

QStringList keyColours()
{
    return {"orange", "green", "blue", "red", "purple", "pink", "teal", "olive"};
}

Result<> setQuickKey(Replica &replica, const Staff &staff, const QString &pageId, const QString &productId,
                     std::optional<qint64> colour, std::optional<qint64> place)
{
    return replica.write([&](Transaction &transaction) {
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            const std::optional<Row> page = transaction.rows.find(u"key_pages", pageId);
            if (!page || isDeleted(*page) || !editor.catalogue().byId(productId))
                refuse(ErrorCode::NotFound, QObject::tr("That is no longer in the list."));
            QStringList ids;
            QString id;
            for (const Row &key : keysOfPage(transaction, pageId)) {
                if (editor.catalogue().byId(key.value(u"product_id").toString()))
                    ids << key.value(u"id").toString();
                if (key.value(u"product_id") == productId)
                    id = key.value(u"id").toString();
            }
            if (id.isEmpty()) {
                if (ids.size() >= Catalogue::pageSize)
                    refuse(ErrorCode::Invalid,
                           QObject::tr("A page holds %1 keys. Add another page.").arg(Catalogue::pageSize));
                id = editor.entry().insert(u"quick_keys", {{"id", editor.naturalId("quick_keys", pageId + productId)},
                                                           {"page_id", pageId},
                                                           {"product_id", productId}});
                ids << id;
            }
            if (colour)
                editor.entry().update(u"quick_keys", id, {{"colour", *colour > 0 ? *colour : QJsonValue()}});
            if (place)
                ids.move(ids.indexOf(id), std::clamp<qsizetype>(*place - 1, 0, ids.size() - 1));
            for (qsizetype index = 0; index < ids.size(); ++index)
                editor.entry().update(u"quick_keys", ids.at(index), {{"position", index + 1}});
        });
    });
}

Result<> removeQuickKey(Replica &replica, const Staff &staff, const QString &pageId, const QString &productId)
{
    return replica.write([&](Transaction &transaction) {
        CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
            for (const Row &key : keysOfPage(transaction, pageId)) {
                if (key.value(u"product_id") == productId)
                    editor.entry().remove(u"quick_keys", key.value(u"id").toString());
            }
        });
    });
}

} // namespace evertill
