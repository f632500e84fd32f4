#include "tests/simulator/Simulation.h"

#include "models/shop/balances/BalanceWords.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/review/Conflicts.h"
#include "models/shop/review/Deciding.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/staff/CredentialCache.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

QString inWords(const Sale &sale)
{
    QString words = sale.receipt + u' ' + QString::number(sale.total.minor);
    for (const SaleLine &line : sale.lines)
        words += QString(" %1 %2 %3").arg(line.productId, line.quantity.toString()).arg(line.amount.minor);
    return words;
}

QStringList valuesIn(const QJsonValue &value)
{
    return Column{{}, ColumnType::Decimal, 4}.canonical(value).toString().split(u' ');
}

} // namespace

void Simulation::trade(SimTill &till)
{
    // As if the owner had just signed in: an outage must not be what stops the back office here.
    if (!till.read(ShopProfile::exists))
        return;
    const QList<Row> products = must(till.replica().write([&](Transaction &transaction) {
        CredentialCache(transaction).renew(m_start.owner, m_start.verifier);
        return transaction.rows.select(u"products", "WHERE deleted_at IS NULL ORDER BY id");
    }));
    // A rebuild can leave a till as new, and then it changes no product until it has them all.
    if (!till.replica().read(CatalogueEditor::checkIsWhole)) {
        if (!products.isEmpty())
            sell(till, products.first());
        return;
    }
    const int roll = products.size() < 3 ? 0 : m_dice.bounded(100);
    if (roll < 7) {
        const QString name = "Item " + QString::number(++m_lastValue);
        const Product made = must(editProduct(till.replica(), m_start.owner, {},
                                              {{"name", name},
                                               {"price", "3"},
                                               {"barcode", QString("B%1").arg(m_lastValue)},
                                               {"description", "new in today"}}));
        m_ledger.noteEdit({made.id, "made", name, &till, m_step});
        say(till, "makes " + made.id);
        return;
    }
    const Row &product = products.at(m_dice.bounded(products.size()));
    const QString id = product.value(u"id").toString();
    if (roll < 42) {
        sell(till, product);
    } else if (roll < 50) {
        refund(till);
    } else if (roll < 55) {
        must(editProduct(till.replica(), m_start.owner, id, {{"stock", QString::number(m_dice.bounded(60))}}));
        say(till, "counts " + id);
    } else if (roll < 60) {
        must(deleteProduct(till.replica(), m_start.owner, id));
        noteSeen(product);
        m_ledger.noteEdit({id, "deleted", "deleted_at", &till, m_step});
        say(till, "deletes " + id);
    } else if (roll < 64) {
        addCustomer(till);
    } else if (roll < 88) {
        edit(till, product);
    } else {
        settle(till);
    }
}

void Simulation::sell(SimTill &till, const Row &product)
{
    Basket basket{.saleId = till.replica().environment().newId()};
    till.read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        for (int count = m_dice.bounded(1, 4); count > 0; --count) {
            basket.lines << catalogue.lineFor(catalogue.byId(product.value(u"id").toString()).value());
            basket.lines.last().quantity = Quantity::fromStored(QString::number(m_dice.bounded(1, 5)));
        }
    });
    if (chance(30))
        basket.customerId = idDerivedFrom(m_start.tenantId, "member");
    noteSale(till, must(ringSale(till.replica(), m_start.owner, basket, {})), "sells");
}

void Simulation::noteSale(SimTill &till, const Sale &sale, const QString &verb)
{
    m_ledger.noteSale(sale.id, inWords(sale));
    say(till, verb + u' ' + sale.id + u' ' + sale.receipt);
    for (const BalanceEntry &entry : sale.balanceEntries) {
        say(till, QString("  %1 %2 %3").arg(entry.reason, entry.balance.label, entry.amount.toString()));
        if (!entry.isUnchecked)
            continue;
        const Money worth = -worthOf(entry.balance.kind, entry.amount, till.read(ShopProfile::read));
        ++m_faults["taken unchecked"];
        m_unchecked[entry.balance.holderId] += worth;
        if ((till.unchecked[entry.balance.holderId] += worth) > SimStart::offlineLimit && entry.liftedBy.isEmpty()
            && m_isGentle)
            m_wrong << QString("At step %1, a till passed the offline limit.").arg(m_step);
    }
}

void Simulation::refund(SimTill &till)
{
    const QStringList sales = till.column(
        "SELECT id FROM sales WHERE refund_of IS NULL AND id NOT IN (SELECT refund_of FROM sales WHERE refund_of IS NOT NULL) ORDER BY id");
    if (sales.isEmpty())
        return;
    RefundRequest request{till.replica().environment().newId(), sales.at(m_dice.bounded(sales.size()))};
    request.returned =
        till.read([&](Transaction &transaction) { return Refundable(transaction, request.saleId).remaining(); });
    if (till.column("SELECT holder_id FROM sale_lines WHERE holder_id IS NOT NULL AND sale_id = '" + request.saleId
                    + u'\'')
            .isEmpty())
        noteSale(till, must(ringRefund(till.replica(), m_start.owner, request)), "refunds");
    else
        refundWithCards(till, request);
}

/// One field of each merge policy.
void Simulation::edit(SimTill &till, const Row &product)
{
    const QString id = product.value(u"id").toString();
    QStringList fields{"price", "price", "reorder_level", "description"};
    if (till.replica().schema().table(u"products").column(u"x_origin"))
        fields << "x_origin";
    const QString field = fields.at(m_dice.bounded(fields.size()));
    const QString value = QString::number(++m_lastValue);
    const QString held = product.value(field).toString();
    const QString typed = field != u"description" ? value : chance(50) ? value + u' ' + held : held + u' ' + value;
    must(editProduct(till.replica(), m_start.owner, id, {{field, typed}}));
    if (field != u"description")
        m_ledger.noteSeen(valuesIn(held).first());
    m_ledger.noteEdit({id, field, value, &till, m_step});
    say(till, QString("edits %1 %2: %3 to %4").arg(id, field, held, typed));
}

void Simulation::settle(SimTill &till)
{
    const QStringList open = till.read(openConflictIds);
    if (open.isEmpty())
        return;
    const Conflict conflict = till.read([&](Transaction &transaction) {
        return findConflict(transaction, open.at(m_dice.bounded(open.size()))).value();
    });
    const Side side = chance(50) ? Side::Server : Side::Till;
    const Result<> settled = decideConflicts(till.replica(), m_start.owner, {conflict.id}, {side});
    say(till,
        QString("settles %1 for the %2 %3")
            .arg(conflict.rowId, side == Side::Server ? "server" : "till", settled ? "" : settled.error().message));
    if (!settled)
        return;
    m_ledger.noteDecisionOn(conflict.rowId);
    if (!till.column("SELECT id FROM products WHERE deleted_at IS NOT NULL AND id = '" + conflict.rowId + u'\'')
             .isEmpty())
        m_ledger.noteEdit({conflict.rowId, "left deleted", {}, &till, m_step});
    for (const ConflictField &field : conflict.fields) {
        if (field.name == u"price") {
            const bool isServers = side == Side::Server;
            m_ledger.noteRuling(
                {{conflict.rowId, "price", valuesIn(isServers ? field.till : field.server).first(), &till, m_step},
                 valuesIn(isServers ? field.server : field.till).first(),
                 conflict.kind != Conflict::Kind::Deletion && !conflict.isMoot});
        }
        for (const QString &value : valuesIn(field.server) + valuesIn(field.till))
            m_ledger.noteSeen(value);
    }
}

void Simulation::noteSeen(const Row &product)
{
    for (const QString field : {"price", "reorder_level", "description", "x_origin"}) {
        for (const QString &value : valuesIn(product.value(field)))
            m_ledger.noteSeen(value);
    }
}

/// Under one of a few ids, which other tills use too.
void Simulation::addCustomer(SimTill &till)
{
    const QString id = idDerivedFrom(m_start.tenantId, QString::number(m_dice.bounded(3)));
    const QString name = "Customer " + QString::number(++m_lastValue);
    const Result<> added = till.replica().write([&](Transaction &transaction) {
        EntryWriter::record(transaction, m_start.owner.id, "customer", [&](EntryWriter &entry) {
            entry.insert(u"customers", {{"id", id}, {"name", name}});
        });
    });
    if (!added)
        return;
    if (m_ledger.noteCustomer({id, "customer", name, &till, m_step}))
        ++m_faults["id collision"];
    say(till, "adds " + name + " as " + id);
}

} // namespace evertill
