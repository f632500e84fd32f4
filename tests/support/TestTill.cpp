#include "tests/support/TestTill.h"

#include "models/schema/ShopSchema.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/MovementTime.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/staff/ApiKeys.h"

#include <QDir>

namespace evertill {

Result<HttpReply> FaultyTransport::exchange(const HttpRequest &request)
{
    const Send send = [&] { return m_network.exchange(request); };
    return fault ? fault(request, send) : send();
}

TestTill::TestTill()
    : folder(must(DataFolder::hold(folderPath(), shopSchema(), environment))),
      replica(must(folder->create({KeyKeeper::Kind::File, keyFile()})))
{}

NewShop TestTill::usualShop()
{
    return {.name = "Corner Shop",
            .storeCode = "MAIN",
            .currency = "GBP",
            .timezone = "Europe/London",
            .locale = "en_GB",
            .ownerEmail = ownerEmail,
            .password = ownerPassword};
}

void TestTill::found(const NewShop &details, const QByteArray &csv)
{
    owner = must(foundShop(*replica, details));
    if (!csv.isEmpty())
        import(csv);
}

Result<Staff> TestTill::join(const TestServer &server, const QString &code)
{
    auto staff = joinServer(*replica, network, {server.url(), code, ownerEmail, ownerPassword});
    owner = staff.value_or(owner);
    return staff;
}

Staff TestTill::hire(const QString &name, Role role)
{
    const QString id = environment.newId();
    change({id, name, name + "@shop.example", roleName(role), ownerPassword, usualPin});
    return must(signInWithPin(*replica, id, usualPin));
}

Result<Staff> TestTill::signInAs(const QString &name, const QString &password)
{
    return signIn(*replica, network, name + "@shop.example", password);
}

void TestTill::change(const PersonEdit &edit)
{
    owner = must(signInAs("owner"));
    must(changePerson(*replica, network, owner, edit));
}

QString TestTill::token()
{
    return read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceToken); });
}

void TestTill::setOffline(bool isOffline)
{
    network.fault = nullptr;
    if (isOffline)
        network.fault = [](const auto &, const auto &) { return failure(ErrorCode::Unreachable, "The line is down."); };
}

ImportReport TestTill::import(const QByteArray &bytes, ImportMode mode, const ImportOptions &options)
{
    return importFile(*replica, owner, must(ImportFile::open(writeFile(path("products.csv"), bytes), options)), mode);
}

Result<> TestTill::recordStock(StockWork work, const QMap<QString, QString> &quantities, const QJsonObject &details)
{
    StockPaper paper{work, details};
    for (auto each = quantities.begin(); each != quantities.end(); ++each)
        paper.lines << StockLine{
            product(each.key()), Quantity::fromStored(*each), {}, product(each.key()).stock, read(countMoment)};
    return replica->write([&](Transaction &transaction) { evertill::recordStock(transaction, owner, paper); });
}

Basket TestTill::basket(const QStringList &skus)
{
    return read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        Basket made{.saleId = environment.newId()};
        for (const QString &sku : skus)
            made.lines << catalogue.lineFor(catalogue.bySku(sku).value());
        return made;
    });
}

Result<SyncProgress> TestTill::sync(const SyncCycle::Observer &observer)
{
    return attempt([&] {
        SyncCycle cycle(*replica, must(ServerLink::of(*replica, network)));
        must(cycle.run(observer));
        return cycle.progress();
    });
}

Verification TestTill::verify(Verifier::Mode mode)
{
    return must(Verifier(*replica, must(ServerLink::of(*replica, network)), mode).run());
}

void TestTill::spoilPushes(const QByteArray &words)
{
    network.fault = [words, real = std::make_shared<HttpTransport>()](HttpRequest request, const auto &) {
        // Not inside the flag that quotes such an entry, which an edit to that flag carries back.
        request.body.replace(":\"" + words, ":\"" + words + "\\u0000");
        return real->exchange(request);
    };
}

void TestTill::set(const QString &sku, const QMap<QString, QString> &fields)
{
    must(editProduct(*replica, owner, product(sku).id, fields));
}

QList<Conflict> TestTill::conflicts()
{
    return read([](Transaction &transaction) {
        QList<Conflict> open;
        for (const QString &id : openConflictIds(transaction))
            open << findConflict(transaction, id).value();
        return open;
    });
}

QList<Flag> TestTill::flags(const QString &kind)
{
    return read([&](Transaction &transaction) {
        QList<Flag> open;
        for (const QString &id : openFlagIds(transaction))
            open << findFlag(transaction, ShopProfile::read(transaction), id).value();
        open.removeIf([&](const Flag &flag) { return flag.kind != kind; });
        return open;
    });
}

Product TestTill::product(const QString &sku)
{
    return read([&](Transaction &transaction) { return Catalogue(transaction).bySku(sku).value(); });
}

QStringList TestTill::search(const QString &text)
{
    QStringList skus;
    for (const Product &found :
         read([&](Transaction &transaction) { return Catalogue(transaction).page({text}, 0).products; }))
        skus << found.sku;
    return skus;
}

QStringList TestTill::receipts()
{
    QStringList numbers;
    read([&](Transaction &transaction) {
        SalesBook(transaction, {}).forEach([&](const Sale &sale) { numbers << sale.receipt; });
    });
    numbers.sort();
    return numbers;
}

qint64 TestTill::count(const QString &table)
{
    return read(
        [&](Transaction &transaction) { return transaction.sql.value("SELECT count(*) FROM " + table).toLongLong(); });
}

QJsonObject TestTill::contents()
{
    return read([](Transaction &transaction) {
        QJsonObject tables;
        for (const Table &table : shopSchema().tables()) {
            QJsonArray rows;
            for (const Row &row : transaction.rows.select(table.name, "ORDER BY id"))
                rows.append(row);
            if (table.isSynced() && table.name != tillsTable)
                tables.insert(table.name, rows);
        }
        return tables;
    });
}

void TestTill::close()
{
    replica.reset();
    folder.reset();
}

void TestTill::reopen()
{
    close();
    folder = must(DataFolder::hold(folderPath(), shopSchema(), environment));
    replica = must(folder->open(keyFile(), {}));
}

TwoTills::TwoTills(const TestServer &server, Clocks clocks) : tenant(server.newTenant())
{
    if (clocks == Clocks::Right) {
        first.setRightTime();
        second.setRightTime();
    }
    first.found();
    must(first.join(server, tenant.code));
    must(second.join(server, server.invite(tenant)));
}

void TwoTills::syncBoth()
{
    must(first.sync());
    must(second.sync());
    must(first.sync());
}

QString newApiKey(TestTill &till, bool mayWrite)
{
    return must(manageKeys(*till.replica, till.network, must(till.signInAs("owner")), {"Web shop", mayWrite})).made;
}

void TestTill::becomeCopyOf(const QString &home)
{
    close();
    QDir(folderPath()).removeRecursively();
    copyFolder(home, m_home.path());
    reopen();
}

void copyFolder(const QString &from, const QString &to)
{
    if (const Finished copied = runProgram({"cp", "-a", from + "/.", to}); copied.status != 0)
        refuse(ErrorCode::Storage, copied.messages);
}

} // namespace evertill
