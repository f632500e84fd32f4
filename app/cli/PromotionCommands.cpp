#include "app/cli/Commands.h"

#include "app/cli/BasketJson.h"
#include "app/cli/JsonInput.h"
#include "app/cli/OpenTill.h"
#include "models/shop/common/Stores.h"
#include "models/shop/pricing/OfferTrial.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/shop/pricing/Promotions.h"
#include "sync/protocol/Limits.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>

namespace evertill {

namespace {

/// Columns, by the names that the command line has for them.
const QMap<QString, QString> &plainPromotionFields()
{
    static const QMap<QString, QString> fields{{"name", "name"},         {"price", "price"},         {"off", "off"},
                                               {"cheapest", "cheapest"}, {"min_total", "min_total"}, {"code", "code"},
                                               {"limit", "times_limit"}, {"starts", "starts"},       {"ends", "ends"},
                                               {"hours", "hours"},       {"group", "customer_group"}};
    return fields;
}

QJsonObject dealGroupRow(const QJsonValue &value, Transaction &transaction)
{
    const QJsonObject json = objectWith(value, {"skus", "categories", "qty"});
    QJsonArray products;
    for (const QString &sku : textsField(json, "skus"))
        products.append(namedProduct(transaction, sku).id);
    QJsonArray categories;
    for (const QString &name : textsField(json, "categories"))
        categories.append(namedCategoryId(transaction, name));
    return {{"product_ids", products}, {"category_ids", categories}, {"qty", textField(json, "qty").value_or("1")}};
}

Promotion promotionFromLine(const QByteArray &line, OpenTill &till)
{
    const QJsonDocument document = QJsonDocument::fromJson(line);
    const QJsonObject json = objectWith(document.isObject() ? document.object() : QJsonValue(),
                                        plainPromotionFields().keys() + QStringList{"groups", "days", "stores"});
    Row row{{"days", QJsonArray::fromStringList(textsField(json, "days"))}};
    for (auto field = plainPromotionFields().begin(); field != plainPromotionFields().end(); ++field)
        setField(row, *field, textOrNull(textField(json, field.key()).value_or(QString())));
    QJsonArray stores;
    for (const QString &code : textsField(json, "stores"))
        stores.append(till.storeId(code));
    row.insert(u"store_ids", stores);
    if (const QJsonValue given = json.value(u"groups"); !isNull(given)) {
        QJsonArray groups;
        for (const auto &group : given.toArray())
            groups.append(
                must(till.replica().read([&](Transaction &transaction) { return dealGroupRow(group, transaction); })));
        row.insert(u"groups", groups);
        row.insert(u"kind", "deal");
    }
    return must(Promotion::fromRow(row, till.shop().rules.currency));
}

void printPromotion(const Invocation &call, Transaction &transaction, const StoredPromotion &stored)
{
    const Promotion &promotion = stored.promotion;
    QJsonObject json{{"id", promotion.id}, {"name", promotion.name}, {"problem", textOrNull(stored.problem)}};
    if (!stored.problem.isEmpty()) {
        call.terminal.result(json, dotted({promotion.name, QObject::tr("This till leaves it out."), stored.problem}));
        return;
    }
    const auto fieldsOf = [&](QStringView table, const QStringList &ids, QStringView column) {
        QJsonArray found;
        for (const QString &id : ids)
            found.append(transaction.rows.find(table, id).value_or(Row()).value(column).toString(id));
        return found;
    };
    const Row row = promotion.toRow(ShopProfile::read(transaction).rules.currency);
    for (auto field = plainPromotionFields().begin(); field != plainPromotionFields().end(); ++field)
        json.insert(field.key(), textOrNull(row.value(*field).toVariant().toString()));
    QJsonArray groups;
    for (const DealGroup &group : promotion.groups)
        groups.append(QJsonObject{{"skus", fieldsOf(u"products", group.productIds, u"sku")},
                                  {"categories", fieldsOf(u"categories", group.categoryIds, u"name")},
                                  {"qty", QString::number(group.count)}});
    json.insert(u"groups", groups.isEmpty() ? QJsonValue() : groups);
    json.insert(u"days", row.value(u"days").toArray());
    json.insert(u"stores", fieldsOf(u"stores", promotion.storeIds, u"code"));
    json.insert(u"paused", promotion.isPaused);
    const OfferWords words(transaction);
    call.terminal.result(
        json, dotted({promotion.name, words.benefit(promotion), words.limits(promotion), words.state(promotion)}));
}

ExitStatus addPromotionsCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInManager(QObject::tr("change offers"));
    const QString path = call.arguments.value(0, "-");
    QFile file(path);
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly)))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, file.errorString()));
    ExitStatus status = Done;
    int number = 0;
    for (QByteArray line; !(line = file.readLine(limits::mebibyte)).isEmpty();) {
        ++number;
        if (line.trimmed().isEmpty())
            continue;
        const Result<> added = attempt([&] {
            Promotion promotion = promotionFromLine(line, till);
            promotion.id = must(savePromotion(till.replica(), staff, {}, promotion));
            must(till.replica().read([&](Transaction &transaction) {
                printPromotion(call, transaction, {promotion});
                for (const QString &warning :
                     call.terminal.wantsJson()
                         ? QStringList()
                         : warningsAbout(transaction, promotion, sampleFor(transaction, promotion)))
                    Terminal::tell(warning);
            }));
        });
        if (!added) {
            status = Failed;
            call.terminal.result(
                {{"error", added.error().message}, {"input_line", number}},
                QObject::tr("error: line %1 was not added. %2").arg(number).arg(added.error().message));
        }
    }
    return status;
}

ExitStatus promotionsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    must(till.replica().read([&](Transaction &transaction) {
        for (const StoredPromotion &stored : storedPromotions(transaction))
            printPromotion(call, transaction, stored);
    }));
    return Done;
}

/// With no `isPaused` it deletes.
ExitStatus changePromotionCommand(const Invocation &call, std::optional<bool> isPaused)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString name = call.arguments.first();
    QList<StoredPromotion> named = must(till.replica().read(storedPromotions));
    named.removeIf([&](const StoredPromotion &each) {
        return !QStringList{each.promotion.id, each.promotion.name}.contains(name, Qt::CaseInsensitive);
    });
    if (named.size() != 1)
        refuse(ErrorCode::NotFound, named.isEmpty()
                                        ? QObject::tr("Nothing in that list is called \"%1\".").arg(name.left(80))
                                        : QObject::tr("Several have that name. Give the id of one."));
    const Promotion &shown = named.first().promotion;
    Promotion edited = shown;
    edited.isPaused = isPaused.value_or(false);
    if (isPaused)
        must(savePromotion(till.replica(), staff, shown, edited));
    else
        must(deletePromotion(till.replica(), staff, shown.id));
    call.terminal.result({{"id", shown.id}}, isPaused ? QObject::tr("Saved.") : QObject::tr("Deleted."));
    return Done;
}

} // namespace

QList<Command> promotionCommands()
{
    return {{"promotion add",
             {"[FILE]"},
             QObject::tr("Add a promotion for each line of JSON, from a file or standard input."),
             {},
             addPromotionsCommand},
            {"promotions", {}, QObject::tr("List the promotions."), {}, promotionsCommand},
            {"promotion pause",
             {"NAME"},
             QObject::tr("Stop a promotion for now, by its name or id."),
             {},
             [](const Invocation &call) { return changePromotionCommand(call, true); }},
            {"promotion resume",
             {"NAME"},
             QObject::tr("Let a paused promotion run again."),
             {},
             [](const Invocation &call) { return changePromotionCommand(call, false); }},
            {"promotion delete",
             {"NAME"},
             QObject::tr("Delete a promotion. Past sales keep what it took off."),
             {},
             [](const Invocation &call) { return changePromotionCommand(call, std::nullopt); }}};
}

} // namespace evertill
