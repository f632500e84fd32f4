#include "app/cli/Commands.h"

#include "app/cli/OpenTill.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/QuickKeys.h"

#include <QJsonArray>
#include <QObject>
#include <algorithm>

namespace evertill {

namespace {

ShopList listNamed(const Invocation &call)
{
    const qsizetype place = shopListNames().indexOf(call.arguments.first());
    if (place < 0)
        throw UsageMistake(QObject::tr("There is no list \"%1\". Use one of %2.")
                               .arg(call.arguments.first().left(40), shopListNames().join(", ")));
    return ShopList(place);
}

QString idInList(OpenTill &till, ShopList list, const QString &name)
{
    for (const ListLine &line :
         must(till.replica().read([&](Transaction &transaction) { return linesOfList(transaction, list); }))) {
        if (QStringList{line.key, list == ShopList::Packs ? line.detail : line.title}.contains(name,
                                                                                               Qt::CaseInsensitive))
            return line.key;
    }
    refuse(ErrorCode::NotFound, QObject::tr("Nothing in that list is called \"%1\".").arg(name.left(80)));
}

void printListed(const Invocation &call, OpenTill &till, ShopList list, const QString &id)
{
    must(till.replica().read([&](Transaction &transaction) {
        const QString point = ShopProfile::read(transaction).format().decimalPoint();
        QJsonObject json{{"id", id}};
        QStringList words;
        for (ListField &field : fieldsOfListed(transaction, list, id)) {
            if (QStringList{"price", "qty", "rate", "off"}.contains(field.name))
                field.value.replace(point, ".");
            QStringList parts = field.value.split(u'\n', Qt::SkipEmptyParts);
            for (QString &part : parts) {
                if (const qsizetype sign = part.lastIndexOf(u'='); field.kind == ListField::Kind::Choices)
                    part = part.left(sign) + part.mid(sign).replace(point, ".");
            }
            const bool isMany = field.kind == ListField::Kind::Several || field.kind == ListField::Kind::Choices;
            json.insert(field.name, isMany ? QJsonValue(QJsonArray::fromStringList(parts)) : textOrNull(field.value));
            words << field.name + u'=' + parts.join(", ");
        }
        if (list == ShopList::KeyPages || list == ShopList::Favourites) {
            QJsonArray keys;
            const Catalogue catalogue(transaction);
            for (const Product &product : list == ShopList::KeyPages
                                              ? catalogue.page({{}, Catalogue::keyPage.toString() + id}, 0).products
                                              : QList{catalogue.byId(id).value_or(Product())}) {
                keys.append(
                    QJsonObject{{"sku", product.sku}, {"colour", textOrNull(keyColours().value(product.colour - 1))}});
                words << product.sku;
            }
            json.insert(u"keys", keys);
        }
        call.terminal.result(json, words.join("  "));
    }));
}

ExitStatus showListCommand(const Invocation &call)
{
    const ShopList list = listNamed(call);
    OpenTill till(call);
    till.signInUser();
    for (const ListLine &line :
         must(till.replica().read([&](Transaction &transaction) { return linesOfList(transaction, list); })))
        printListed(call, till, list, line.key);
    return Done;
}

/// Gives the record's id. The fields are the arguments from `first` on, and with no `name` the record is new.
QString saveFromArguments(const Invocation &call, OpenTill &till, ShopList list, const std::optional<QString> &name,
                          qsizetype first)
{
    QStringList names;
    for (const ListField &field :
         must(till.replica().read([&](Transaction &transaction) { return fieldsOfListed(transaction, list, {}); })))
        names << field.name;
    const QMap<QString, QString> fields = call.assignments(first, names);
    const Staff staff = till.signInUser();
    return must(saveListed(till.replica(), staff, list, name ? idInList(till, list, *name) : QString(), fields));
}

ExitStatus saveListedCommand(const Invocation &call, ShopList list, const std::optional<QString> &name, qsizetype first)
{
    OpenTill till(call);
    printListed(call, till, list, saveFromArguments(call, till, list, name, first));
    return Done;
}

ExitStatus deleteListedCommand(const Invocation &call)
{
    const ShopList list = listNamed(call);
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString id = idInList(till, list, call.arguments.at(1));
    must(removeListed(till.replica(), staff, list, id));
    call.terminal.result({{"id", id}, {"deleted", true}}, QObject::tr("Deleted."));
    return Done;
}

ExitStatus setCategoryCommand(const Invocation &call)
{
    OpenTill till(call);
    const QString id = saveFromArguments(call, till, ShopList::Categories, call.arguments.first(), 1);
    const Row row = must(till.replica().read(
        [&](Transaction &transaction) { return transaction.rows.find(u"categories", id).value_or(Row()); }));
    call.terminal.result({{"id", id},
                          {"name", row.value(u"name")},
                          {"min_age", isNull(row.value(u"min_age")) ? QJsonValue() : row.value(u"min_age")},
                          {"ticket", row.value(u"ticket").toBool()}},
                         QObject::tr("Saved."));
    return Done;
}

ExitStatus addPackCommand(const Invocation &call)
{
    QMap<QString, QString> fields{{"barcode", call.required("barcode")}, {"qty", call.required("qty")}};
    OpenTill till(call);
    const Staff staff = till.signInUser();
    // A script's numbers have a point, whatever the shop's locale.
    const QString point = till.shop().format().decimalPoint();
    fields["qty"].replace(u'.', point);
    fields.insert("price", call.options.value("price").replace(u'.', point));
    fields.insert("product", till.product(call.arguments.first()).sku);
    printListed(call, till, ShopList::Packs, must(saveListed(till.replica(), staff, ShopList::Packs, {}, fields)));
    return Done;
}

ExitStatus quickKeyCommand(const Invocation &call, bool isKept)
{
    std::optional<qint64> colour;
    std::optional<qint64> place;
    if (isKept && call.options.isSet("colour")) {
        colour = (QStringList{"none"} + keyColours()).indexOf(call.options.value("colour"));
        if (colour < 0)
            throw UsageMistake(QObject::tr("--colour is one of none, %1.").arg(keyColours().join(", ")));
    }
    if (isKept && call.options.isSet("place")) {
        place = call.options.value("place").toLongLong();
        if (place < 1)
            throw UsageMistake(QObject::tr("--place is a number from 1."));
    }
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString pageId = idInList(till, ShopList::KeyPages, call.arguments.first());
    const QString productId = till.product(call.arguments.at(1)).id;
    must(isKept ? setQuickKey(till.replica(), staff, pageId, productId, colour, place)
                : removeQuickKey(till.replica(), staff, pageId, productId));
    printListed(call, till, ShopList::KeyPages, pageId);
    return Done;
}

} // namespace

QList<Command> listCommands()
{
    const QString lists = QObject::tr("LIST is one of %1.").arg(shopListNames().join(", "));
    return {{"list show",
             {"LIST"},
             QObject::tr("Show one of the shop's lists, with each record's fields.") + u'\n' + lists,
             {},
             showListCommand},
            {"list add",
             {"LIST", "FIELD=VALUE…"},
             QObject::tr("Add a record to a list.") + u'\n' + lists,
             {},
             [](const Invocation &call) { return saveListedCommand(call, listNamed(call), {}, 1); }},
            {"list set",
             {"LIST", "NAME", "FIELD=VALUE…"},
             QObject::tr("Change a record of a list, by its name, barcode or id."),
             {},
             [](const Invocation &call) { return saveListedCommand(call, listNamed(call), call.arguments.at(1), 2); }},
            {"list delete", {"LIST", "NAME"}, QObject::tr("Delete a record of a list."), {}, deleteListedCommand},
            {"category set",
             {"NAME", "FIELD=VALUE…"},
             QObject::tr("Change a category's name, min_age or ticket."),
             {},
             setCategoryCommand},
            {"pack add",
             {"SKU"},
             QObject::tr("Add a code that rings several of one product, from its stock."),
             {{"barcode", QObject::tr("The pack's barcode."), "CODE"},
              {"qty", QObject::tr("How many are in it."), "N"},
              {"price", QObject::tr("The pack's price (default: that of so many single ones)."), "AMOUNT"}},
             addPackCommand},
            {"quick-key set",
             {"PAGE", "SKU"},
             QObject::tr("Put a product on a page of quick keys, or colour or move its key."),
             {{"colour", QObject::tr("One of none, %1.").arg(keyColours().join(", ")), "NAME"},
              {"place", QObject::tr("Its place on the page, from 1."), "N"}},
             [](const Invocation &call) { return quickKeyCommand(call, true); }},
            {"quick-key remove",
             {"PAGE", "SKU"},
             QObject::tr("Take a product off a page of quick keys."),
             {},
             [](const Invocation &call) { return quickKeyCommand(call, false); }}};
}

} // namespace evertill
