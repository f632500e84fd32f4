#include "tests/bench/Peers.h"

#include "sync/protocol/Entry.h"

#include <QFileInfo>

namespace evertill {

QList<Peer> pouchDb(const Bench &bench, int products, int sales, const QString &figure)
{
    if (bench.baselines.isEmpty())
        return {};
    const QString modules = bench.cache + "/node_modules";
    if (!QFileInfo::exists(modules + "/express-pouchdb"))
        timeProgram({"npm", "install", "--prefix", bench.cache, "pouchdb-node@9", "express-pouchdb@4", "express@4"});
    const TimedRun run =
        timeProgram({"node", bench.baselines + "/pouchdb_peer.js", QString::number(products), QString::number(sales)},
                    {"NODE_PATH=" + modules});
    return {{"PouchDB", fromJsonText(run.output)[figure].toDouble()}};
}

QJsonObject bareSqlCipher(const Bench &bench, int products, int sales)
{
    if (bench.baselines.isEmpty())
        return {};
    const QString program = bench.cache + "/sqlcipher_floor";
    if (!QFileInfo::exists(program))
        timeProgram(
            QStringList{"c++", "-O2", "-std=c++20", "-o", program, bench.baselines + "/sqlcipher_floor.cpp"}
            + QString(timeProgram({"pkg-config", "--cflags", "--libs", "sqlcipher"}).output).simplified().split(u' '));
    const QTemporaryDir folder;
    return fromJsonText(
               timeProgram({program, folder.filePath("floor.db"), QString::number(products), QString::number(sales)})
                   .output)
        .toObject();
}

QList<Peer> bareSqlCipherFigure(const QJsonObject &figures, const QString &figure)
{
    return figures.isEmpty() ? QList<Peer>() : QList<Peer>{{"bare SQLCipher", figures.value(figure).toDouble()}};
}

QList<Peer> barePostgres(const Bench &bench, const TestServer &server)
{
    if (bench.baselines.isEmpty())
        return {};
    const TimedRun run = timeProgram(
        {"psql", "--no-psqlrc", "-qAt", "--file", bench.baselines + "/postgres_floor.sql", server.databaseUrl()});
    return {{"bare PostgreSQL", run.output.trimmed().toDouble()}};
}

} // namespace evertill
