#include "tests/support/TestTill.h"

#include <QJsonDocument>

namespace evertill {

/// Staff, tills and the audit trail on the command line.
class CliStaffTest : public QObject
{
    Q_OBJECT

    static Finished as(const CliTill &till, const QString &user, const QStringList &arguments,
                       const QByteArray &input = {})
    {
        QStringList command = till.command(arguments);
        command.replaceInStrings(ownerEmail, user);
        return runProgram(command, input,
                          {"EVERTILL_NEW_PASSWORD=" + QString(ownerPassword), "EVERTILL_NEW_PIN=2468",
                           "EVERTILL_PIN=2468", "EVERTILL_APPROVER_PIN=2468"});
    }

private slots:
    void aCashierReachesNoManagersCommand()
    {
        const CliTill till;
        till.open(threeProducts);
        const QString cashier = "cashier@shop.example";
        QCOMPARE(as(till, ownerEmail, {"person", "add", "Front", "--email", cashier, "--new-pin"}).field("role"),
                 "cashier");
        QCOMPARE(as(till, ownerEmail, {"person", "set", "owner", "--new-pin"}).status, 0);
        const Finished sale = as(till, "front", {"--pin", "sell"}, R"({"lines":[{"sku":"TEA"}]})");
        QCOMPARE(sale.field("staff"), "Front");
        const QString receipt = sale.field("receipt");
        const QString id = sale.field("id");

        const QList<QStringList> commands{{"import", writeFile(till.path("more.csv"), threeProducts)},
                                          {"import", till.path("more.csv"), "--dry-run"},
                                          {"product", "set", "TEA", "price=1"},
                                          {"product", "delete", "TEA"},
                                          {"product", "add", "name=New"},
                                          {"prices", "--all", "--by", "-50%"},
                                          {"customer", "import", till.path("more.csv")},
                                          {"export", "sales", till.path("sales.csv")},
                                          {"figures", "day"},
                                          {"stock", "count", "TEA=1"},
                                          {"stock", "receive", "TEA=1"},
                                          {"stock", "papers"},
                                          {"stock", "history", "TEA"},
                                          {"keys"},
                                          {"key", "create", "Mine"},
                                          {"refund", receipt},
                                          {"settings", "phone=1"},
                                          {"scale-labels", "20IIIIIPPP.PP"},
                                          {"conflicts"},
                                          {"conflict", "resolve", id, "--keep", "till"},
                                          {"audit"},
                                          {"reviewed", id},
                                          {"people"},
                                          {"person", "add", "Friend"},
                                          {"person", "set", "Front", "--role", "owner"},
                                          {"person", "set", "owner", "--new-pin"},
                                          {"person", "revoke", "owner"},
                                          {"person", "reinstate", "owner"},
                                          {"person", "unlock", "Front"},
                                          {"tills"},
                                          {"till", "invite"},
                                          {"till", "revoke", "MAIN01"},
                                          {"join", "--server", "127.0.0.1:1", "--code", "X"},
                                          {"notices"},
                                          {"notice", "dismiss", id},
                                          {"notice", "retry", id},
                                          {"shift", "report"},
                                          {"report"},
                                          {"sync", "--keep-days", "1"}};
        const QJsonObject before = till.run({"status"}).objects().first();
        for (const QStringList &command : commands) {
            const Finished refused = as(till, cashier, command);
            QVERIFY2(refused.status == 1 && refused.messages.contains("Only "),
                     qPrintable(command.join(u' ') + ": " + refused.messages));
        }
        const QByteArray overridden = R"({"lines":[{"sku":"TEA","price":"1"}]})";
        for (const QByteArray &basket : {overridden, QByteArray(R"({"lines":[{"sku":"TEA"}],"discount":"5%"})")})
            QVERIFY(as(till, cashier, {"sell"}, basket).output.contains("Only a manager"));
        QVERIFY(as(till, cashier, {"--approver", "Front", "refund", receipt}).messages.contains("Only a manager"));
        QVERIFY(as(till, ownerEmail, {"--pin", "product", "delete", "TEA"}).messages.contains("PIN is not enough"));
        QCOMPARE(till.run({"status"}).objects().first(), before);

        QCOMPARE(as(till, cashier, {"--approver", "owner", "sell"}, overridden).field("approved_by"), "owner");
        QCOMPARE(as(till, cashier, {"--approver", "owner", "refund", receipt}).field("total"), "-3.10");
        const Finished listed = till.run({"audit", "--kind", "override", "--person", "Front"});
        QCOMPARE(listed.field("details"), "Earl Grey tea at £1.00 instead of £3.10.");
        QCOMPARE(till.run({"reviewed", listed.field("id")}).status, 0);
        QCOMPARE(till.run({"audit"}).objects().size() * 10 + till.run({"audit", "--all"}).objects().size(), 12);
    }

    void anOwnerInvitesNamesAndRevokesTills()
    {
        const TestServer server;
        const CliTill first;
        const CliTill second;
        first.open(threeProducts);
        QCOMPARE(first.run({"join", "--server", server.tlsUrl(), "--code", server.newTenant().code}).status, 0);
        QCOMPARE(second
                     .run({"join", "--server", server.tlsUrl(), "--code",
                           first.run({"till", "invite", "--store", "north"}).field("code")})
                     .field("till"),
                 "NORTH01");
        QCOMPARE(second.run({"sell"}, R"({"lines":[{"sku":"TEA"}]})").status, 0);
        QCOMPARE(first.run({"till", "name", "north01", "Market stall"}).field("label"), "Market stall");
        QCOMPARE(first.run({"till", "revoke", "NORTH01"}).field("access"), "revoked");
        for (const QString command : {"sync", "sales", "verify"})
            QVERIFY(second.run({command}).messages.contains("revoked this till"));
        QCOMPARE(first.run({"till", "collect", "NORTH01"}).field("access"), "handing_in");
        QCOMPARE(second.run({"sync"}).status, 1);
        QCOMPARE(server.sql({}, "SELECT sum(total) FROM sales"), "3.10");
        QCOMPARE(first.run({"till", "reinstate", "NORTH01"}).status + second.run({"sales"}).status, 0);
    }

    void anOwnerSetsWhatACashierMayDo()
    {
        const CliTill till;
        till.open(threeProducts);
        as(till, ownerEmail, {"person", "add", "Front", "--new-pin"}).field("role");
        as(till, ownerEmail, {"person", "set", "owner", "--new-pin"}).field("role");
        const auto sell = [&](const QString &discount) {
            return as(
                till, "front", {"--pin", "sell"},
                QJsonDocument(QJsonObject{{"lines", QJsonArray{QJsonObject{{"sku", "TEA"}}}}, {"discount", discount}})
                    .toJson(QJsonDocument::Compact));
        };
        QVERIFY(sell("10%").output.contains("approve a discount"));
        QCOMPARE(as(till, "front", {"--pin", "permission", "set", "cashier", "discount", "10%"}).status, 1);
        QCOMPARE(till.run({"permission", "set", "cashier", "discount", "10%"}).field("allowance"), "10%");
        QCOMPARE(till.run({"permissions"}).field("allowance"), "10%");
        QVERIFY(till.run({"permission", "set", "cashier", "theft", "allowed"}).messages.contains("is not a deed"));
        QCOMPARE(sell("10%").field("total"), "2.79");
        QCOMPARE(sell("11%").status, 1);
        const Finished audit = till.run({"audit"});
        QCOMPARE(audit.field("amount") + u' ' + audit.field("given_away"), "2.79 0.31");

        till.run({"permission", "set", "cashier", "paid_out", "1.00"}).field("allowance");
        QStringList payOut{"--pin", "shift", "paid-out", "2", "--reason", "Milk"};
        QVERIFY(as(till, "front", payOut).messages.contains("cash paid out"));
        QCOMPARE(as(till, "front",
                    payOut << "--approver"
                           << "owner")
                     .status,
                 0);
    }
};

EVERTILL_TEST(CliStaffTest)

} // namespace evertill

#include "CliStaffTest.moc"
