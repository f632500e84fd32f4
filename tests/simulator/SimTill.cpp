#include "tests/simulator/SimTill.h"

#include "models/schema/ShopSchema.h"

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

QStringList SimTill::column(const QString &query)
{
    QStringList values;
    read([&](Transaction &transaction) {
        transaction.sql.each(query, {}, [&](const QSqlQuery &row) { values << row.value(0).toString(); });
    });
    return values;
}

} // namespace evertill
