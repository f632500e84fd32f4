#include "tests/simulator/Simulation.h"

#include "models/shop/balances/StoredValue.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/selling/BalanceTenders.h"
#include "tests/support/TestTill.h"

#include <QScopedValueRollback>

namespace evertill {

namespace {

class DeadLine : public Transport
{
public:
    Result<HttpReply> exchange(const HttpRequest & /*request*/) override
    {
        return failure(ErrorCode::Unreachable, "The line is down.");
    }
};

} // namespace

void Simulation::useBalances(SimTill &till)
{
    if (till.isSyncing || m_isInsideServer || !till.read(ShopProfile::exists))
        return;
    giveUpBasket(till);
    const QList<Row> products = till.read([](Transaction &transaction) {
        return transaction.rows.select(u"products", "WHERE deleted_at IS NULL ORDER BY id");
    });
    if (chance(22) || products.isEmpty())
        loadCard(till);
    else
        payFromBalance(till, products.first());
}

void Simulation::loadCard(SimTill &till)
{
    const BasketLine line =
        giftCardLine({m_start.cards.at(m_dice.bounded(3))}, {m_dice.bounded(5, 30) * 100LL}, {"GBP", 2});
    noteSale(till, must(ringSale(till.replica(), m_start.owner, {till.replica().environment().newId(), {line}}, {})),
             "sells a card");
}

void Simulation::payFromBalance(SimTill &till, const Row &product)
{
    const Staff &staff = m_start.owner;
    const ShopProfile shop = till.read(ShopProfile::read);
    const BalanceRef from =
        m_start.cards.value(m_dice.bounded(4), {PaymentKind::Points, idDerivedFrom(m_start.tenantId, "member")});
    const Money amount{m_dice.bounded(1, 20) * 100LL};
    std::optional<Checkout> checkout(std::in_place, till.replica());
    BasketLine line = till.read([&](Transaction &transaction) {
        return Catalogue(transaction).lineFor(Catalogue(transaction).byId(product.value(u"id").toString()).value());
    });
    line.unitPrice = {20 * UnitPrice::one};
    checkout->add(line);
    Basket basket = checkout->basket();
    basket.customerId = from.isCard() ? QString() : from.holderId;
    checkout->change(basket);
    checkout->beginPayment(staff);

    const auto request =
        attempt([&] { return beginHold(till.replica(), claimToPay(basket, from, amount, true, shop)); });
    HoldAnswer answer;
    if (!request
        || !overNetwork(till, [&](Transport &network) { answer = askForHold(till.replica(), network, *request); }))
        return;
    const auto crash = [&](const char *when) {
        checkout.reset();
        till.restartFrom(till.disk());
        noteFault(till, when);
    };
    if (chance(10)) {
        crash("crash after a hold");
        return;
    }
    if (!answer && till.hasServer() && from == m_start.cards.first())
        return;
    const auto hold = attempt([&] { return concludeHold(till.replica(), staff, *request, answer, {{}, true}); });
    if (!hold) {
        say(till, "is refused: " + hold.error().message);
        return;
    }
    payWithHold(till.replica(), *checkout, staff, *hold, amount);
    if (chance(25)) {
        const QScopedValueRollback busy(till.isSyncing, true);
        misfortune(till);
    }
    if (chance(15)) {
        crash("crash after a part");
        checkout.emplace(till.replica());
    }
    if (chance(85))
        noteSale(till, checkout->take(staff, {"cash"}, Checkout::Shortfall::IsMistake).value(),
                 "is paid from a balance");
}

void Simulation::refundWithCards(SimTill &till, const RefundRequest &request)
{
    if (till.isSyncing || m_isInsideServer
        || till.column("SELECT holder_id FROM sale_lines WHERE sale_id = '" + request.saleId + u'\'')
               .contains(m_start.cards.first().holderId))
        return;
    overNetwork(till, [&](Transport &network) {
        if (const auto refund =
                attempt([&] { return refundWithHolds(till.replica(), network, m_start.owner, request); }))
            noteSale(till, *refund, "takes a card back");
    });
}

bool Simulation::overNetwork(SimTill &till, const std::function<void(Transport &)> &work)
{
    const QScopedValueRollback busy(till.isSyncing, true);
    const QScopedValueRollback depth(m_depth, m_depth + 1);
    DeadLine dead;
    try {
        work(m_step < till.offlineUntil ? static_cast<Transport &>(dead) : m_network);
        return true;
    } catch (const SimNetwork::Crash &) {
        till.restartFrom(till.disk());
        say(till, "crashes");
        return false;
    }
}

/// As a cashier would who finds one on the screen.
void Simulation::giveUpBasket(SimTill &till)
{
    if (!till.read(ShopProfile::exists))
        return;
    Checkout checkout(till.replica());
    while (!checkout.basket().paid.isEmpty()) {
        checkout.beginPayment(m_start.owner);
        checkout.undoLastPart(m_start.owner);
    }
    if (!checkout.basket().isBlank())
        checkout.clear(m_start.owner);
}

void Simulation::auditBalances()
{
    const auto expectNone = [&](const QString &query, const QString &fault) {
        const PgRows found = m_server.query(query);
        for (int row = 0; row < found.size(); ++row)
            m_wrong << fault + ": " + found.text(row, 0);
    };
    const QString sums =
        "(SELECT holder_id || '/' || kind AS id, sum(amount) AS total FROM balance_entries GROUP BY holder_id, kind) sums";
    expectNone("SELECT id FROM balances FULL JOIN " + sums + " USING (id) WHERE amount IS DISTINCT FROM total",
               "The server's balance is not its ledger's sum");
    for (const auto &till : m_tills) {
        for (
            const QString &id : till->column(
                "SELECT id FROM (SELECT id, amount + unconfirmed AS total FROM balances UNION ALL SELECT id, -total FROM "
                + sums + ") GROUP BY id HAVING sum(total) <> 0"))
            m_wrong << "A till's balance is not its ledger's sum: " + id;
    }
    expectNone("SELECT id FROM balances WHERE kind = 'gift_card' AND amount < 0"
               " AND holder_id NOT IN (SELECT subject_id FROM sync_flags WHERE kind = 'overspent')",
               "An overspend is not flagged");
    if (!m_isGentle)
        return;

    for (const BalanceRef &card : m_start.cards) {
        const PgRows lowest = m_server.query(
            "SELECT trunc(min(running) * 100) FROM (SELECT sum(amount) OVER (ORDER BY change_id) AS running"
            " FROM balance_entries WHERE holder_id = $1) steps",
            {card.holderId});
        if (-lowest.number(0, 0) > m_unchecked.value(card.holderId).minor)
            m_wrong << QString("Card %1 fell to %2, with %3 taken unchecked.")
                           .arg(card.label, lowest.text(0, 0))
                           .arg(m_unchecked.value(card.holderId).minor);
    }
    expectNone(
        "SELECT sale_id FROM (SELECT sale_id, amount FROM balance_entries WHERE kind = 'gift_card' UNION ALL"
        " SELECT sale_id, amount FROM payments WHERE kind = 'gift_card' UNION ALL"
        " SELECT sale_id, -amount FROM sale_lines WHERE kind = 'stored_value') parts GROUP BY 1 HAVING sum(amount) <> 0",
        "The ledger differs from the sale");
    expectNone("SELECT details FROM sync_flags WHERE kind IN ('unbacked_value', 'unauthorised')",
               "Honest work is flagged");
    expectNone(
        "SELECT id FROM balance_holds EXCEPT SELECT hold_id FROM balance_entries EXCEPT SELECT hold_id FROM hold_releases",
        "A hold is left open");
}

} // namespace evertill
