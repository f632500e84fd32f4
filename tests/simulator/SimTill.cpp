#include "tests/simulator/SimTill.h"

#include "models/schema/ShopSchema.h"
#include "sync/replica/recovery/IdentityFile.h"
#include "sync/replica/recovery/PageFile.h"

#include <QSqlQuery>

namespace evertill {

SimTill::SimTill(const DatabaseKey &key, Random &random, const Disk &disk) : m_key(key), m_random(random)
{
    restartFrom(disk);
}

SimTill::Disk SimTill::disk() const
{
    return {{"", readFile(m_home.filePath("till.db"))}, {"-wal", readFile(m_home.filePath("till.db-wal"))}};
}

void SimTill::restartFrom(const Disk &disk)
{
    m_replica.reset();
    for (auto file = disk.begin(); file != disk.end(); ++file)
        writeFile(m_home.filePath("till.db" + file.key()), *file);
    clock.restart();
    m_replica = must(Replica::open({m_home.filePath("till.db"), m_key, &shopSchema()}, {clock, m_random},
                                   WriteLock::Priority::Foreground, Sql::Mode::Create));
}

Result<Rebuilt> SimTill::rebuildAfter(const std::function<void(QByteArray &)> &harm)
{
    writeIdentityFile(*m_replica);
    const Disk sound = disk();
    m_replica.reset();
    const QString path = m_home.filePath("till.db");
    const QByteArray salt = PageFile::saltOf(path);
    QByteArray database = sound.value("");
    harm(database);
    writeFile(path, database);
    writeFile(path + "-wal", sound.value("-wal"));
    Result<Rebuilt> rebuilt = rebuildReplica({path, m_key, &shopSchema()}, {clock, m_random}, salt);
    restartFrom(rebuilt ? Disk() : sound);
    return rebuilt;
}

QStringList SimTill::column(const QString &query)
{
    QStringList values;
    read([&](Transaction &transaction) {
        transaction.sql.each(query, {}, [&](const QSqlQuery &row) { values << row.value(0).toString(); });
    });
    return values;
}

} // namespace evertill
