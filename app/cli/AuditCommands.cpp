#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/common/Plural.h"
#include "models/shop/reports/AuditTrail.h"

#include <QJsonArray>

namespace evertill {

namespace {

ExitStatus auditCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInReader(QObject::tr("see the audit trail"));
    const ShopProfile shop = till.shop();
    const AuditFilter filter{call.options.value("kind"),
                             call.options.isSet("person") ? till.person(call.required("person")).id : QString(),
                             call.options.value("since"), call.options.isSet("all")};
    const QList<AuditItem> items = must(till.replica().read([&](Transaction &transaction) {
        return readAuditTrail(transaction, staff, filter, std::numeric_limits<int>::max());
    }));
    for (const AuditItem &item : items) {
        QStringList words{item.id,
                          shop.dateAndTime(item.at),
                          item.till,
                          item.staff,
                          item.approver.isEmpty() ? QString() : QObject::tr("approved by %1").arg(item.approver),
                          item.headline,
                          item.amount ? shop.format().amount(item.givenAway.value_or(*item.amount)) : QString(),
                          item.details.simplified()};
        words.removeAll(QString());
        call.terminal.result(
            {{"id", item.id},
             {"kinds", QJsonArray::fromStringList(item.kinds)},
             {"at", formatInstant(item.at)},
             {"headline", item.headline},
             {"details", item.details},
             {"staff", textOrNull(item.staff)},
             {"approved_by", textOrNull(item.approver)},
             {"till", item.till},
             {"receipt", textOrNull(item.receipt)},
             {"amount", item.amount ? shop.rules.currency.toString(*item.amount) : QJsonValue()},
             {"given_away", item.givenAway ? shop.rules.currency.toString(*item.givenAway) : QJsonValue()},
             {"reviewed_by", textOrNull(item.reviewer)}},
            words.join("  "));
    }
    return Done;
}

ExitStatus reviewedCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    must(markReviewed(till.replica(), staff, call.arguments));
    call.terminal.result({{"reviewed", call.arguments.size()}},
                         plural(call.arguments.size(), QObject::tr("1 was marked as reviewed."),
                                QObject::tr("%L1 were marked as reviewed.")));
    return Done;
}

} // namespace

QList<Command> auditCommands()
{
    return {{"audit",
             {},
             QObject::tr("List this store's audit trail, newest first."),
             {{"kind", QObject::tr("One of %1.").arg(auditKinds().join(", ")), "KIND"},
              {"person", QObject::tr("Who did it or approved it."), "WHO"},
              {"since", QObject::tr("From that business day, such as 2026-03-14."), "DAY"},
              {"all", QObject::tr("Also what has been reviewed.")}},
             auditCommand},
            {"reviewed", {"ID…"}, QObject::tr("Mark items of the audit trail as reviewed."), {}, reviewedCommand}};
}

} // namespace evertill
