#pragma once

#include "models/exchange/Import.h"
#include "models/shop/review/Conflicts.h"
#include "models/shop/review/Flags.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/setup/ShopSetup.h"
#include "models/shop/staff/People.h"
#include "models/shop/staff/Pins.h"
#include "models/shop/stock/Stock.h"
#include "sync/client/HttpTransport.h"
#include "sync/client/SyncCycle.h"
#include "sync/client/Verifier.h"
#include "sync/replica/database/DataFolder.h"
#include "tests/support/TestServer.h"

namespace evertill {

constexpr auto threeProducts = "sku,name,price,stock,barcode\n"
                               "TEA,Earl Grey tea,3.10,100,4006381333931\n"
                               "JAM,Damson jam,2.50,100,036000291452\n"
                               "BUN,Crème bun,0.95,100,\n";

constexpr auto usualPin = "2468";

/// The real network, with a place to break it.
class FaultyTransport : public Transport
{
public:
    using Send = std::function<Result<HttpReply>()>;
    /// If set, it decides what comes of each request, and whether that is sent at all.
    std::function<Result<HttpReply>(const HttpRequest &, const Send &)> fault;

    Result<HttpReply> exchange(const HttpRequest &request) override;

private:
    HttpTransport m_network;
};

/// A real till in this process, with a clock of its own. Calls that give no Result throw on failure.
class TestTill
{
public:
    /// With a database, and no shop yet.
    TestTill();

    static NewShop usualShop();
    void found(const NewShop &details = usualShop(), const QByteArray &csv = threeProducts);
    Result<Staff> join(const TestServer &server, const QString &code);

    /// With the email "<name>@shop.example", the owner's password and the PIN `usualPin`. Gives them signed in by PIN.
    Staff hire(const QString &name, Role role = Role::Cashier);
    Result<Staff> signInAs(const QString &name, const QString &password = ownerPassword);
    /// As the owner, freshly signed in.
    void change(const PersonEdit &edit);
    /// While set, every request fails.
    void setOffline(bool isOffline);
    QString token();

    ImportReport import(const QByteArray &bytes, ImportMode mode = ImportMode::Save, const ImportOptions &options = {});
    /// With quantities by SKU.
    Result<> recordStock(StockWork work, const QMap<QString, QString> &quantities, const QJsonObject &details = {});
    void set(const QString &sku, const QMap<QString, QString> &fields);
    Basket basket(const QStringList &skus);
    Sale sell(const QStringList &skus) { return must(ringSale(*replica, owner, basket(skus), {})); }
    Result<SyncProgress> sync(const SyncCycle::Observer &observer = {});
    Verification verify(Verifier::Mode mode = Verifier::Mode::Compare);
    /// From now on, puts a NUL after these words in every push, so that the server rejects the entries that have them.
    void spoilPushes(const QByteArray &words);
    /// To the server's, which is the machine's.
    void setRightTime() { clock.set(formatInstant(Environment::system().clock.now())); }

    template <class Work>
    auto read(Work work)
    {
        return must(replica->read(work));
    }
    Product product(const QString &sku);
    QString stock(const QString &sku) { return product(sku).stock.toString(); }
    QStringList search(const QString &text);
    /// Sorted.
    QStringList receipts();
    SyncStatus status() { return read(SyncStatus::read); }
    QList<Conflict> conflicts();
    QList<Flag> flags(const QString &kind);
    qint64 count(const QString &table);
    /// Every synced row of the shop's, in one order, to compare tills by.
    QJsonObject contents();

    QString path(const QString &name) const { return m_home.filePath(name); }
    QString folderPath() const { return m_home.filePath("till"); }
    QString keyFile() const { return m_home.filePath("till.key"); }
    /// Closes it, and makes it a copy of the folder and key at `home`, which is another's path("") or a copy of that.
    void becomeCopyOf(const QString &home);
    void close();
    void reopen();

    ManualClock clock;
    Environment environment{clock, Environment::system().random};
    FaultyTransport network;
    Staff owner;

private:
    QTemporaryDir m_home;

public:
    std::unique_ptr<DataFolder> folder;
    std::unique_ptr<Replica> replica;
};

/// Two tills of one store that have synced `threeProducts`.
struct TwoTills
{
    enum class Clocks { Fixed, Right };

    explicit TwoTills(const TestServer &server, Clocks clocks = Clocks::Fixed);

    /// Until each has all of the other's work.
    void syncBoth();

    TestServer::Tenant tenant;
    TestTill first;
    TestTill second;
};

void copyFolder(const QString &from, const QString &to);

/// An API key of the till's tenant.
QString newApiKey(TestTill &till, bool mayWrite);

} // namespace evertill
