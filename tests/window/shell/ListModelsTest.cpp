#include "app/devices/printer/PrinterDrivers.h"
#include "models/views/shell/Counter.h"
#include "tests/support/TestTill.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>

namespace evertill {

class ListModelsTest : public QObject
{
    Q_OBJECT

    struct Bench
    {
        Bench()
        {
            QByteArray csv = "sku,name,price,category,stock,tax\n";
            for (int number = 100; number < 350; ++number)
                csv += QString("P%1,Peg %1,1.00,Size %2,5,20%\n").arg(number).arg(number % 3).toUtf8();
            till.found(TestTill::usualShop(), csv);
            shop = till.read(ShopProfile::read);
            sync.emplace(*till.replica, shop);
            checkout.emplace(*till.replica);
            devices.emplace(*till.replica, DeviceDrivers());
            counter.emplace(*till.replica, till.owner, *checkout, *sync, printQueue, *devices);
            QCoreApplication::processEvents();
        }

        TestTill till;
        ShopProfile shop;
        PrinterDrivers printer;
        PrintQueue printQueue{printer};
        std::optional<SyncController> sync;
        std::optional<Checkout> checkout;
        std::optional<TillDevices> devices;
        std::optional<Counter> counter;
    };

    static QString at(const QAbstractItemModel &model, int row, const QByteArray &role)
    {
        return model.data(model.index(row, 0), model.roleNames().key(role)).toString();
    }

    static void fetchAll(QAbstractItemModel &model)
    {
        while (model.canFetchMore({}))
            model.fetchMore({});
    }

private slots:
    void productsPageAndFilter()
    {
        Bench bench;
        ProductListModel &products = *bench.counter->products();
        QCOMPARE(products.rowCount(), Catalogue::pageSize);
        const QAbstractItemModelTester tester(&products);
        fetchAll(products);
        QCOMPARE(products.rowCount(), 250);
        QCOMPARE(at(products, 249, "name"), "Peg 349");

        products.setCategoryId(at(*bench.counter->categories(), 1, "categoryId"));
        QCOMPARE(products.rowCount(), 84);
        products.setSearch("peg 12");
        QCOMPARE(products.rowCount(), 10);
        products.setSearch("peg");
        fetchAll(products);
        QCOMPARE(products.rowCount(), 250);
    }

    void aChangeSignalsOnlyItsRow()
    {
        Bench bench;
        ProductListModel &products = *bench.counter->products();
        fetchAll(products);
        const QAbstractItemModelTester tester(&products);
        const QSignalSpy changed(&products, &QAbstractItemModel::dataChanged);
        const QSignalSpy inserted(&products, &QAbstractItemModel::rowsInserted);
        const QSignalSpy removed(&products, &QAbstractItemModel::rowsRemoved);
        bench.till.sell({"P105"});
        bench.till.import("sku,name,price\nNEW,Peg 200a,1\n");
        products.refresh();
        QCOMPARE(changed.size(), 1);
        QCOMPARE(changed[0][0].toModelIndex().row(), 5);
        QCOMPARE(at(products, 5, "stock"), "4 in stock");
        QCOMPARE(inserted.size(), 1);
        QCOMPARE(inserted[0].mid(1), QVariantList({101, 101}));
        QCOMPARE(removed.size(), 0);
    }

    void categoriesKeepTheirOrder()
    {
        Bench bench;
        CategoryListModel &categories = *bench.counter->categories();
        const QAbstractItemModelTester tester(&categories);
        bench.till.import("sku,name,price,category\nNEW,Line,1,Accessories\n");
        QTRY_COMPARE(categories.rowCount(), 5);
        QStringList names;
        for (int row = 0; row < categories.rowCount(); ++row)
            names << at(categories, row, "name");
        QCOMPARE(names, QStringList({"All", "Size 1", "Size 2", "Size 0", "Accessories"}));
    }

    void basketSumsReceiptsAndSalesFollowASale()
    {
        Bench bench;
        SaleController &sale = *bench.counter->sale();
        PaymentController &payment = *bench.counter->payment();
        SalesListModel &sales = *bench.counter->sales();
        std::vector<std::unique_ptr<QAbstractItemModelTester>> testers;
        for (QAbstractItemModel *model :
             QList<QAbstractItemModel *>{sale.lines(), sale.sums(), payment.receipt(), &sales, sales.receipt()})
            testers.push_back(std::make_unique<QAbstractItemModelTester>(model));

        for (const char *code : {"P100", "P101", "P102", "P101"})
            bench.counter->entry()->scan(code);
        sale.removeLine(0);
        QCOMPARE(sale.lines()->rowCount(), 2);
        QCOMPARE(at(*sale.lines(), 0, "detail"), "2 × £1.00");
        QCOMPARE(at(*sale.sums(), 1, "amount"), "£0.60");

        for (int count = 0; count < 70; ++count)
            bench.till.sell({"P100"});
        payment.begin();
        payment.payBy("card", {}, {});
        QCOMPARE(sale.lines()->rowCount() + sale.sums()->rowCount(), 0);
        QCOMPARE(at(*payment.receipt(), 2, "label"), "MAIN01-20260314-0071");
        QTRY_VERIFY(sales.rowCount() > 0);
        fetchAll(sales);
        QCOMPARE(sales.rowCount(), 71);
        QCOMPARE(at(sales, 0, "total"), "£3.60");
        RefundModel &refund = *bench.counter->refund();
        const QAbstractItemModelTester refundTester(&refund);
        sales.select(0);
        refund.open(sales.property("chosenId").toString());
        refund.step(0, 5);
        QCOMPARE(at(refund, 0, "returned"), "2");
        refund.close();
        sales.select(70);
        QCOMPARE(at(*sales.receipt(), 2, "label"), "MAIN01-20260314-0001");
    }

    void customersShiftsAndParkedBasketsFollowTheirChanges()
    {
        Bench bench;
        CustomerListModel &customers = *bench.counter->customers();
        ShiftListModel &shifts = *bench.counter->shifts();
        ParkedListModel &parked = *bench.counter->parked();
        std::vector<std::unique_ptr<QAbstractItemModelTester>> testers;
        for (QAbstractItemModel *model :
             QList<QAbstractItemModel *>{&customers, customers.purchases(), &shifts, shifts.report(), &parked})
            testers.push_back(std::make_unique<QAbstractItemModelTester>(model));

        for (int number = 170; number > 100; --number) {
            customers.loadNew();
            customers.form()->setProperty("name", QString("Room %1").arg(number));
            QCOMPARE(customers.save(), "");
        }
        customers.setSearch("room");
        fetchAll(customers);
        QCOMPARE(at(customers, 69, "title"), "Room 170");

        for (const char *code : {"P100", "P101"}) {
            bench.counter->entry()->scan(code);
            parked.park();
        }
        parked.recall(1);
        QCOMPARE(at(parked, 0, "title"), "Peg 101");
        bench.counter->sale()->setCustomer(customers.chosenId());
        bench.counter->payment()->begin();
        bench.counter->payment()->payCash({});
        QTRY_COMPARE(at(*customers.purchases(), 0, "total"), "£1.20");
        QTRY_COMPARE(at(shifts, 0, "amount"), "Open");
        QCOMPARE(shifts.close("1.25"), "");
        QCOMPARE(at(shifts, 0, "amount"), "£0.05 over");
    }

    void theReviewListPagesAndFollowsDecisions()
    {
        const TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        for (TestTill *till : {&shop.first, &shop.second}) {
            QByteArray csv = "sku,name,price\n";
            for (int number = 0; number < 70; ++number)
                csv += QString("P%1,Peg,%2\n").arg(number).arg(till == &shop.first ? 1 : 2).toUtf8();
            till->import(csv);
        }
        shop.syncBoth();
        const ShopProfile profile = shop.first.read(ShopProfile::read);
        ReviewListModel review(*shop.first.replica, profile, shop.first.owner);
        const QAbstractItemModelTester listTester(&review);
        const QAbstractItemModelTester fieldTester(review.conflict());
        review.refresh();
        fetchAll(review);
        review.choose(69);
        review.conflict()->pick(1, ConflictModel::Typed, "1.5");
        review.refresh();
        review.keepPicks();
        QCOMPARE(shop.first.count("products WHERE price = 15000"), 1);
        review.toggleTick(0);
        review.toggleTick(1);
        review.keepSide(true);
        QCOMPARE(review.rowCount(), 67);
        review.setShowsPast(true);
        QCOMPARE(review.rowCount(), 3);

        const Staff cashier{.role = Role::Cashier};
        ReviewListModel hidden(*shop.first.replica, profile, cashier);
        hidden.refresh();
        QCOMPARE(hidden.rowCount() + hidden.waiting(), 0);
    }
};

EVERTILL_TEST(ListModelsTest)

} // namespace evertill

#include "ListModelsTest.moc"
