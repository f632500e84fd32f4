#include "models/shop/customers/Customers.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CustomerSearchTest : public QObject
{
    Q_OBJECT

private slots:
    void findsAPhoneHoweverItIsWritten()
    {
        TestTill till;
        till.found();
        till.import("name,phone\nAnn Blacksmith,07700 900123\nBo Smith,+44 (0)7700 900456\nCy,(212) 555-0147\n"
                    "Di,8 912 345 67 89\nEd,+33 6 12 34 56 78\nFay,07800 900123\n",
                    ImportMode::Save, {.kind = ImportKind::Customers});
        const QList<std::pair<QString, QString>> cases{
            {"+447700900123", "A"},   {"0044 7700 900123", "A"}, {"447700900123", "A"},   {"07700900123", "A"},
            {"+44 7700", "BA"},       {"900123", "AF"},          {"07700 900456", "B"},   {"+447700900456", "B"},
            {"+1 212 555 0147", "C"}, {"+79123456789", "D"},     {"06 12 34 56 78", "E"}, {"+44 6 12 34 56 78", ""},
            {"smith", "BA"}};
        for (const auto &each : cases) {
            QString initials;
            for (const Customer &customer :
                 till.read([&](Transaction &transaction) { return searchCustomers(transaction, each.first, 10); }))
                initials += customer.name.front();
            QCOMPARE(each.first + ": " + initials, each.first + ": " + each.second);
        }
    }
};

EVERTILL_TEST(CustomerSearchTest)

} // namespace evertill

#include "CustomerSearchTest.moc"
