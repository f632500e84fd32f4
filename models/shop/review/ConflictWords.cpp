#include "models/shop/review/ConflictWords.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ColumnLabels.h"
#include "models/shop/common/ListInWords.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/shop/selling/Receipt.h"

#include <QHash>
#include <QJsonArray>

namespace evertill {

QString ConflictWords::headline(const Conflict &conflict) const
{
    const QString subject = conflict.subject.isEmpty() ? QObject::tr("A record") : conflict.subject;
    const QString shared = conflict.fields.value(0).till.toString();
    switch (conflict.kind) {
    case Conflict::Kind::SameSku:
        return QObject::tr("Two products have the SKU %1").arg(shared);
    case Conflict::Kind::SameBarcode:
        return QObject::tr("Two products have the barcode %1").arg(shared);
    case Conflict::Kind::Deletion:
        return QObject::tr("%1: deleted on one till, wanted on another").arg(subject);
    case Conflict::Kind::Edit:
        break;
    }
    QStringList labels;
    for (const ConflictField &field : conflict.fields)
        labels << withinSentence(columnLabel(field.name));
    return QObject::tr("%1: %2 changed on two tills").arg(subject, listInWords(labels));
}

QString ConflictWords::explanation(const Conflict &conflict) const
{
    if (conflict.decision)
        return decision(conflict);
    if (conflict.isMoot)
        return QObject::tr("Later changes have dealt with this, so there is nothing left to choose.");
    if (conflict.decidedTwice)
        return QObject::tr(
            "Two managers each decided about this, and differently. The first decision is in use. Choose which stays.");
    switch (conflict.kind) {
    case Conflict::Kind::Edit:
        return QObject::tr(
            "Each till made its change before it had heard of the other's. The first to arrive is in use everywhere. Choose which stays.");
    case Conflict::Kind::Deletion:
        return isNull(conflict.fields.first().server)
                   ? QObject::tr(
                       "One till deleted it before it had heard of the other's change. It has been kept for now.")
                   : QObject::tr(
                       "One till changed it before it had heard that the other had deleted it. It is deleted for now.");
    case Conflict::Kind::SameSku:
        return QObject::
            tr("Each till added one, and both are on sale. If they are the same thing, make them one: it gets the barcodes of both, and their stock (%1 and %2 here) added together.")
                .arg(stockOf(conflict.serverProductId), stockOf(conflict.tillProductId));
    case Conflict::Kind::SameBarcode:
        return QObject::
            tr("A scan finds only one of them. Choose which keeps the barcode; or, if they are the same thing, make them one, with their stock (%1 and %2 here) added together.")
                .arg(stockOf(conflict.serverProductId), stockOf(conflict.tillProductId));
    }
    Q_UNREACHABLE();
}

QString ConflictWords::decision(const Conflict &conflict) const
{
    const Decision &made = conflict.decision.value();
    QStringList values;
    for (auto field = made.values.begin(); field != made.values.end(); ++field)
        values << columnLabel(field.key()) + ": " + value(field.key(), *field).left(80);
    QString what = values.join("; ");
    if (made.kept == u"withdrawn")
        what = QObject::tr("Later changes left nothing to choose");
    else if (made.kept == u"merged")
        what = QObject::tr("Made one product");
    else if (made.kept == u"separate")
        what = QObject::tr("The second was given the SKU %1").arg(made.values.value(u"sku").toString());
    else if (conflict.kind == Conflict::Kind::SameBarcode)
        what =
            QObject::tr("%1 kept it")
                .arg(nameOf(u"products", made.kept == u"server" ? conflict.serverProductId : conflict.tillProductId));
    return what + " · " + author(made.author);
}

QString ConflictWords::author(const Author &author) const
{
    QStringList parts{author.staff.isEmpty() || author.till.isEmpty()
                          ? QString(author.staff + author.till)
                          : QObject::tr("%1 on %2", "a person, at a till").arg(author.staff, author.till),
                      author.at == Instant() ? QString() : m_shop.dateAndTime(author.at)};
    parts.removeAll(QString());
    return parts.isEmpty() ? QObject::tr("Changed again since") : parts.join(", ");
}

QString ConflictWords::value(const QString &field, const QJsonValue &value) const
{
    const MoneyFormat format = m_shop.format();
    if (field == deletedAt)
        return isNull(value) ? QObject::tr("Kept") : QObject::tr("Deleted");
    if (isNull(value))
        return field == u"price"     ? QObject::tr("Asked at the till")
               : field == u"tax_ids" ? QObject::tr("The usual tax")
                                     : QObject::tr("(none)");
    if (field == u"price" || field == u"cost" || field == u"deposit" || field == u"min_total")
        return format.price(UnitPrice::fromStored(value.toString()));
    if (field == u"category_id")
        return nameOf(u"categories", value.toString());
    if (field == u"supplier_id")
        return nameOf(u"suppliers", value.toString());
    if (field == u"photo")
        return QObject::tr("Photo %1").arg(value.toString().left(6));
    if (field == u"product_id" || field == u"merged_into")
        return nameOf(u"products", value.toString());
    if (value.isBool())
        return value.toBool() ? QObject::tr("Yes") : QObject::tr("No");
    if (!value.isArray())
        return value.toVariant().toString();

    QStringList items;
    for (const auto &each : value.toArray()) {
        const QJsonObject choice = each.toObject();
        if (field == u"groups") {
            const auto ids = [&](QStringView key) { return choice.value(key).toVariant().toStringList(); };
            items << choice.value(u"qty").toVariant().toString() + " × "
                         + OfferWords(m_transaction).goods({ids(u"product_ids"), ids(u"category_ids")});
            continue;
        }
        items << (each.isObject() ? choice.value(u"name").toString() + u' '
                                        + format.price(UnitPrice::fromStored(choice.value(u"price").toString()))
                                  : each.toVariant().toString());
    }
    static const QHash<QString, QString> named{{"modifier_set_ids", "modifier_sets"},
                                               {"levy_ids", "levies"},
                                               {"category_ids", "categories"},
                                               {"store_ids", "stores"}};
    for (QString &item : items) {
        if (named.contains(field))
            item = nameOf(named.value(field), item);
        if (const auto tax = field.endsWith(u"tax_ids") ? m_transaction.rows.find(u"taxes", item) : std::nullopt)
            item = taxLabel({{}, tax->value(u"name").toString(), Percent::fromStored(tax->value(u"rate").toString())},
                            format);
    }
    return items.isEmpty() ? QObject::tr("(none)") : items.join(", ");
}

QString ConflictWords::nameOf(QStringView table, const QString &id) const
{
    return m_transaction.rows.find(table, id).value_or(Row()).value(u"name").toString(id);
}

QString ConflictWords::stockOf(const QString &productId) const
{
    return m_shop.format().quantity(Catalogue(m_transaction).byId(productId).value_or(Product()).stock);
}

} // namespace evertill
