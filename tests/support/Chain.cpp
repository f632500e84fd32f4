#include "tests/support/Chain.h"

#include "models/shop/shifts/Shifts.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/Balances.h"

namespace evertill {

Chain::Chain(const TestServer &server) : tenant(server.newTenant())
{
    NewShop shop = TestTill::usualShop();
    shop.pricesIncludeTax = true;
    shop.cashRounding = "0.05";
    std::tie(shop.country, shop.address, shop.postcode, shop.city) =
        std::tuple("GB", "1 High Street", "LS1 1AA", "Leeds");
    for (TestTill *till : {&main, &north, &south})
        till->setRightTime();
    main.found(shop, "sku,name,price,cost,stock,barcode,tax,supplier,supplier code,case size\n"
                     "TEA,Earl Grey tea,3.10,1.20,20,4006381333931,20%,Leaf,L-1,6\n"
                     "JAM,Damson jam,2.50,1.00,20,036000291452,5%,Leaf,L-2,12\n"
                     "BUN,Crème bun,0.99,0.40,20,,none,,,\n");
    must(main.replica->write([&](Transaction &transaction) {
        EntryWriter::record(transaction, main.owner.id, "catalogue", [&](EntryWriter &entry) {
            entry.update(u"shops", ShopProfile::read(transaction).id, {{"tax_number", "GB123456789"}});
        });
    }));
    must(main.join(server, tenant.code));
    must(north.join(server, server.invite(tenant, "NORTH")));
    must(south.join(server, server.invite(tenant, "SOUTH")));
    syncAll();
}

void Chain::syncAll()
{
    for (TestTill *till : {&main, &north, &south, &main, &north})
        must(till->sync());
}

void Chain::trade(QDate day)
{
    int number = 0;
    for (TestTill *till : {&main, &north, &south}) {
        till->clock.set(day.toString(Qt::ISODate) + "T10:00:00.000Z");
        must(openShift(*till->replica, till->owner, {5000}));
        const Sale mixed = till->sell({"TEA", "TEA", "JAM", "BUN"});
        must(ringSale(*till->replica, till->owner, till->basket({"JAM", "BUN"}), {{"card"}}));
        sellCard(*till, "10", QString("6000-%1-%2").arg(day.toString("yyyyMMdd")).arg(++number));
        must(refundOf(*till, mixed, 1));
        must(moveCash(*till->replica, till->owner, {-200}, "Milk"));
        // 50.00, and 9.70 and 10.00 in, and 3.10 and 2.00 out.
        must(closeShift(*till->replica, till->owner, {till == &main ? 6410 : 6460}));
    }
}

QString Chain::addHotel()
{
    return addCustomer(main, {.name = "Reception",
                              .email = "desk@hotel.example",
                              .phone = "0113 496 0999",
                              .company = "Quay Hotel & Co",
                              .address = "2 Quay Road",
                              .postcode = "LS2 2BB",
                              .city = "Leeds",
                              .country = "GB",
                              .taxNumber = "GB987654321"});
}

QString cellOf(const Figures &figures, const QString &row, const QString &column)
{
    const auto place = std::ranges::find(figures.columns, column, &FigureColumn::name) - figures.columns.begin();
    for (const QStringList &cells : figures.rows + QList<QStringList>{figures.totals} + figures.afterTotals) {
        if (cells.mid(0, 2).contains(row))
            return cells.value(place);
    }
    return {};
}

QMap<QString, QString> hledgerBalances(const QString &path)
{
    const Finished listed =
        runProgram({"hledger", "--strict", "--file", path, "balance", "--flat", "--no-total", "--output-format", "csv"},
                   {}, {"LC_ALL=C.UTF-8"});
    if (listed.status != 0)
        refuse(ErrorCode::Invalid, listed.messages);
    QMap<QString, QString> balances;
    for (const QString &line : QString::fromUtf8(listed.output).split(u'\n', Qt::SkipEmptyParts).mid(1))
        balances.insert(line.section(u'"', 1, 1), line.section(u'"', 3, 3).section(u' ', 0, 0));
    return balances;
}

} // namespace evertill
