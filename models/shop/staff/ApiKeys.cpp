#include "models/shop/staff/ApiKeys.h"

#include "models/shop/common/ListLine.h"
#include "models/shop/staff/People.h"

#include <QJsonArray>

namespace evertill {

QString ApiKey::describe(const ShopProfile &shop) const
{
    QStringList reach;
    for (const QString &scope : scopes)
        reach << scopeInWords(scope);
    return dotted(
        {isRevoked  ? QObject::tr("Revoked")
         : mayWrite ? QObject::tr("Reads and writes")
                    : QObject::tr("Only reads"),
         scopes.isEmpty() ? QObject::tr("Everything") : reach.join(", "),
         lastUsed ? QObject::tr("Last used %1").arg(shop.dateAndTime(*lastUsed)) : QObject::tr("Never used")});
}

Result<KeyRing> manageKeys(Replica &replica, Transport &transport, const Staff &owner, const KeyEdit &edit)
{
    return attempt([&] {
        must(replica.read(
            [&](Transaction &transaction) { owner.mustBe(Role::Owner, transaction, QObject::tr("manage API keys")); }));
        QJsonObject body;
        if (edit.name)
            body = {{"name", *edit.name},
                    {"may_write", edit.mayWrite},
                    {"scopes", QJsonArray::fromStringList(edit.scopes)}};
        if (!edit.revokedId.isEmpty())
            body.insert(u"revoke", edit.revokedId);
        const QJsonObject reply = askServerAs(owner, replica, transport, "/keys", body);
        KeyRing ring{.made = reply.value(u"key").toString()};
        for (const auto &item : reply.value(u"keys").toArray()) {
            const QJsonObject key = item.toObject();
            ring.keys << ApiKey{key.value(u"key_id").toString(), key.value(u"name").toString(),
                                key.value(u"may_write").toBool(), key.value(u"revoked").toBool()};
            ring.keys.last().scopes = key.value(u"scopes").toVariant().toStringList();
            if (key.contains(u"last_used_at"))
                ring.keys.last().lastUsed = parseInstant(key.value(u"last_used_at").toString());
        }
        return ring;
    });
}

QString scopeInWords(const QString &scope)
{
    const QHash<QString, QString> words{{"catalogue", QObject::tr("Products and prices")},
                                        {"stock", QObject::tr("Stock")},
                                        {"sales", QObject::tr("Sales")},
                                        {"customers", QObject::tr("Customers")},
                                        {"balances", QObject::tr("Balances")},
                                        {"staff", QObject::tr("Staff and audit")},
                                        {ownTablesScope, QObject::tr("The shop's own tables")}};
    return words.value(scope, scope);
}

} // namespace evertill
