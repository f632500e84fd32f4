#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/review/ConflictWords.h"
#include "models/shop/review/Deciding.h"
#include "models/shop/review/Flags.h"

namespace evertill {

namespace {

void printConflict(const Invocation &call, Transaction &transaction, const QString &id)
{
    static const QStringList kinds{"edit", "deletion", "same_sku", "same_barcode"};
    const Conflict conflict = findConflict(transaction, id).value();
    const ConflictWords words(transaction);
    const int digits = ShopProfile::read(transaction).rules.currency.digits;
    QJsonArray fields;
    QStringList lines{id + "  " + words.headline(conflict)};
    for (const ConflictField &field : conflict.fields) {
        const auto plain = [&](const QJsonValue &value) -> QJsonValue {
            const bool isPrice = value.isString() && (field.name == u"price" || field.name == u"cost");
            return isPrice         ? UnitPrice::fromStored(value.toString()).toString(digits)
                   : isNull(value) ? QJsonValue()
                                   : value;
        };
        fields.append(QJsonObject{{"name", field.name},
                                  {"base", plain(field.base)},
                                  {"server", plain(field.server)},
                                  {"till", plain(field.till)}});
        lines << "  " + field.name;
        if (!conflict.isDuplicate())
            lines << QObject::tr("    before: %1").arg(words.value(field.name, field.base));
        lines << QObject::tr("    server: %1  (%2)")
                     .arg(words.value(field.name, field.server), words.author(field.serverAuthor))
              << QObject::tr("    till:   %1  (%2)")
                     .arg(words.value(field.name, field.till), words.author(conflict.tillAuthor));
    }
    lines << "  " + words.explanation(conflict);
    call.terminal.resultInLines({{"id", id},
                                 {"table", conflict.table},
                                 {"row_id", conflict.rowId},
                                 {"fields", fields},
                                 {"kind", kinds.at(int(conflict.kind))},
                                 {"subject", conflict.subject},
                                 {"kept", conflict.decision ? conflict.decision->kept : QJsonValue()}},
                                lines);
}

ExitStatus conflictsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInManager(QObject::tr("see conflicts"));
    must(till.replica().read([&](Transaction &transaction) {
        for (const QString &id : call.options.isSet("settled")
                                     ? decidedConflictIds(transaction, std::numeric_limits<int>::max())
                                     : openConflictIds(transaction))
            printConflict(call, transaction, id);
    }));
    return Done;
}

Side sideNamed(const QString &name)
{
    if (name != u"server" && name != u"till")
        throw UsageMistake(QObject::tr("\"%1\" is not a side. Use server or till.").arg(name.left(40)));
    return name == u"server" ? Side::Server : Side::Till;
}

ExitStatus resolveCommand(const Invocation &call)
{
    Choice choice{.merges = call.options.isSet("merge")};
    if (call.options.isSet("new-sku"))
        choice.newSku = call.options.value("new-sku");
    else
        choice.keep = sideNamed(call.required("keep"));
    for (const char *option : {"field", "set"}) {
        for (const QString &given : call.options.values(option)) {
            if (!given.contains(u'='))
                throw UsageMistake(QObject::tr("--%1 takes a field, \"=\" and its side or value.").arg(option));
            if (option == QLatin1String("set"))
                choice.typed.insert(given.section(u'=', 0, 0), given.section(u'=', 1));
            else
                choice.sides.insert(given.section(u'=', 0, 0), sideNamed(given.section(u'=', 1)));
        }
    }
    OpenTill till(call);
    must(decideConflicts(till.replica(), till.signInUser(), call.arguments, choice));
    must(till.replica().read([&](Transaction &transaction) {
        for (const QString &id : call.arguments)
            printConflict(call, transaction, id);
    }));
    return Done;
}

void printNotices(const Invocation &call, OpenTill &till, const std::optional<QStringList> &ids)
{
    const ShopProfile shop = till.shop();
    must(till.replica().read([&](Transaction &transaction) {
        for (const QString &id : ids ? *ids : openFlagIds(transaction)) {
            const Flag flag = findFlag(transaction, shop, id).value();
            call.terminal.resultInLines(flag.exported,
                                        QStringList{id + "  " + flag.headline}
                                            + QString("  " + flag.explanation).replace(u'\n', "\n  ").split(u'\n'));
        }
    }));
}

ExitStatus noticesCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInManager(QObject::tr("see notices"));
    printNotices(call, till, std::nullopt);
    return Done;
}

ExitStatus markNoticesCommand(const Invocation &call, decltype(dismissFlags) mark)
{
    OpenTill till(call);
    must(mark(till.replica(), till.signInUser(), call.arguments));
    printNotices(call, till, call.arguments);
    return Done;
}

} // namespace

QList<Command> reviewCommands()
{
    return {
        {"conflicts",
         {},
         QObject::tr("List the changes from two tills that wait for a decision."),
         {{"settled", QObject::tr("List past decisions instead.")}},
         conflictsCommand},
        {"conflict resolve",
         {"ID…"},
         QObject::tr(
             "Settle conflicts.\nTwo products with one SKU become one, with the values of the side that is kept. Of two with one barcode, that side keeps it."),
         {{"keep", QObject::tr("\"server\", whose value is in use, or \"till\", whose value is not."), "SIDE"},
          {"field", QObject::tr("The other side for one field. It may be repeated."), "NAME=SIDE"},
          {"set", QObject::tr("A new value for one field. It may be repeated."), "NAME=VALUE"},
          {"merge", QObject::tr("Two products with one barcode become one.")},
          {"new-sku", QObject::tr("Two products with one SKU are different, and the second gets this."), "SKU"}},
         resolveCommand},
        {"notices",
         {},
         QObject::tr(
             "List parked entries, double refunds, negative stock and wrong clocks.\nWith --json, a parked entry comes whole."),
         {},
         noticesCommand},
        {"notice retry",
         {"ID…"},
         QObject::tr("Have rejected entries sent again."),
         {},
         [](const Invocation &call) { return markNoticesCommand(call, retryRejected); }},
        {"notice dismiss",
         {"ID…"},
         QObject::tr("Dismiss notices. A rejected entry is undone, unless it holds money."),
         {},
         [](const Invocation &call) { return markNoticesCommand(call, dismissFlags); }}};
}

} // namespace evertill
