#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// What the command line writes, to files and to the terminal.
class CliOutputTest : public QObject
{
    Q_OBJECT

private slots:
    void neverWritesOverATillsFilesOrAKey()
    {
        const CliTill till;
        const CliTill other;
        till.open(threeProducts);
        other.open(threeProducts);
        const QString photo = writeFile(till.path("photo.png"), "\x89PNG\r\npicture");
        const QString hash = till.run({"product", "set", "TEA", "photo=" + photo}).field("photo");
        QVERIFY(QFile::link(other.folder() + "/till.db", till.path("link.csv")));
        QVERIFY(QFile::link(other.folder() + "/till.db-wal", till.path("dangling.csv")));
        QVERIFY(QFile::link(other.folder(), till.path("folder")));
        const QStringList paths{other.run({"backup"}).field("file"),
                                other.keyFile(),
                                till.keyFile(),
                                till.path("link.csv"),
                                till.path("dangling.csv"),
                                till.path("folder/key.json"),
                                QDir::current().relativeFilePath(other.folder() + "/till.db"),
                                other.folder() + "/backups/../till.lock",
                                other.folder() + "/backups.json",
                                other.folder() + "/seat",
                                other.folder() + "/reserve"};
        const auto contentOf = [](const QString &path) { return QFile::exists(path) ? readFile(path) : "none"; };
        for (const QString &path : paths) {
            const QByteArray before = contentOf(path);
            for (const QStringList &command : QList<QStringList>{
                     {"export", "products"}, {"figures", "stock", "--export"}, {"file", hash}, {"support-bundle"}}) {
                const Finished refused = till.run(command + QStringList{path});
                QVERIFY2(refused.status == 1 && refused.messages.contains("Choose another name"),
                         qPrintable(command.first() + u' ' + path + u' ' + refused.messages));
            }
            QCOMPARE(contentOf(path), before);
        }
        QCOMPARE(till.run({"export", "products", till.folder() + "/till.db"}).status, 1);

        for (const QString &path : {photo, till.path("seat"), till.folder() + "/products.csv"})
            QCOMPARE(till.run({"export", "products", path}).field("rows"), "3");
    }

    void aStoredNameStartsNoLine()
    {
        TestTill till;
        till.found();
        const QString name = "Tea\nFORGED\u2028FORGED\rFORGED";
        const QString tea = till.product("TEA").id;
        must(till.replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, till.owner.id, "catalogue", [&](EntryWriter &entry) {
                entry.update(u"products", tea, {{"name", name}});
                entry.insert(u"customers", {{"name", name}});
            });
        }));
        till.close();
        const auto run = [&](const QStringList &arguments) {
            const Finished done = runProgram(QStringList{programPath("evertill-cli"), "--data", till.folderPath(),
                                                         "--key-file", till.keyFile(), "--user", ownerEmail}
                                                 + arguments,
                                             R"({"lines":[{"sku":"TEA"}]})");
            return QString::fromUtf8(done.output) + done.messages;
        };
        const QString clash = writeFile(till.path("clash.csv"), "sku,name,barcode\nNEW,New,4006381333931\n");
        for (const QStringList &arguments : QList<QStringList>{{"sell"},
                                                               {"products"},
                                                               {"customers"},
                                                               {"figures", "product"},
                                                               {"stock", "count", "TEA=5"},
                                                               {"import", clash},
                                                               {"product", "set", "JAM", "sku=TEA"}}) {
            const QString shown = run(arguments);
            QVERIFY2(shown.contains("Tea FORGED FORGED FORGED"), qPrintable(arguments.first() + ": " + shown));
        }
        QVERIFY(run({"sell"}).count(u'\n') > 8);
        QVERIFY(run({"status"}).contains("\nWaiting:"));
    }
};

EVERTILL_TEST(CliOutputTest)

} // namespace evertill

#include "CliOutputTest.moc"
