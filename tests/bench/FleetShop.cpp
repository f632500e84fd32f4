#include "tests/bench/FleetShop.h"

#include "models/schema/ShopSchema.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/server/access/Enrolments.h"
#include "sync/server/intake/Intake.h"
#include "tests/bench/BenchShop.h"

#include <QRegularExpression>

#include <span>

namespace evertill {

namespace {
constexpr auto sequenceMark = "SEQUENCE";
}

FleetShop::FleetShop(bool usesFeatures)
{
    constexpr int products = 100;
    constexpr int patterns = 50;
    TestTill till;
    openShop(till, products, Stock::Counted);
    if (usesFeatures)
        useFeatures(till, products, 10);
    sellMany(till, patterns, products, 0h);
    m_ownerId = till.owner.id;
    till.read([&](Transaction &transaction) {
        m_storeId = transaction.meta.text(LocalMeta::StoreId);
        m_deviceId = transaction.meta.text(LocalMeta::DeviceId).toLatin1();
        const Outbox outbox(transaction);
        const QRegularExpression varying(R"([0-9a-f-]{36}|\d{4}-\d\d-\d\dT[\d:.]+Z|"SEQUENCE")");
        for (qint64 sequence = 1; sequence <= outbox.lastSequence(); ++sequence) {
            QJsonObject json = outbox.entry(sequence);
            if (sequence <= outbox.lastSequence() - patterns) {
                m_founding.append(json);
                continue;
            }
            json.insert(u"seq", sequenceMark);
            Pattern &pattern = m_sales.emplaceBack();
            pattern.ownIds << json.value(u"outbox_id").toString().toLatin1();
            for (const auto &change : json.value(u"changes").toArray())
                pattern.ownIds << change.toObject().value(u"row")[u"id"].toString().toLatin1();
            const QString text = QString::fromUtf8(toJsonText(json));
            qsizetype done = 0;
            for (const QRegularExpressionMatch &match : varying.globalMatch(text)) {
                pattern.pieces << text.mid(done, match.capturedStart() - done).toUtf8() << match.captured().toUtf8();
                done = match.capturedEnd();
            }
            pattern.pieces << text.mid(done).toUtf8();
        }
    });
}

/// Straight into the database, since an enrolment checks a password, which is slow on purpose.
std::vector<FleetTill> FleetShop::enrol(const TestServer &server, int tenants, int tillsEach) const
{
    Postgres database(server.databaseUrl());
    const ServerContext context{database, shopSchema(), Environment::system()};
    const QString secret(32, u'x');
    std::vector<FleetTill> tills;
    for (int tenant = 0; tenant < tenants; ++tenant) {
        Device founder{.storeId = m_storeId, .hasVouchedEntries = true};
        must(database.transact([&] {
            founder.tenantId = createTenant(context, "Corner Shop");
            database.query("INSERT INTO accounts (tenant_id, staff_id, role) VALUES ($1, $2, 'owner')",
                           {founder.tenantId, m_ownerId});
            for (int number = 0; number <= tillsEach; ++number) {
                const QString id = number == 0 ? QString(m_deviceId) : context.environment.newId();
                database.query(
                    "INSERT INTO devices (tenant_id, device_id, store_id, store_code, number, token_hash,"
                    " enrolled_at, last_seen_at, vouched_entries) VALUES ($1, $2, $3, 'MAIN', $4, $5, now(), now(), $6)",
                    {founder.tenantId, id, m_storeId, number + 1, secretDigest(secret.toLatin1()),
                     number == 0 ? m_founding.size() : 0});
                if (number > 0)
                    tills.push_back({tenant, id.toLatin1(), (founder.tenantId + u'.' + id + u'.' + secret).toLatin1()});
            }
        }));
        founder.deviceId = m_deviceId;
        const qint64 cursor = must(takePush(context, founder, {{"entries", m_founding}})).verdicts.last().changeId;
        for (FleetTill &till : std::span(tills).last(size_t(tillsEach)))
            till.cursor = cursor;
    }
    return tills;
}

QByteArray FleetShop::entry(const FleetTill &till, qint64 sequence, const QByteArray &now) const
{
    const Pattern &pattern = m_sales.at(QRandomGenerator::global()->bounded(m_sales.size()));
    QByteArrayList ids;
    while (ids.size() < pattern.ownIds.size())
        ids << Environment::system().newId().toLatin1();
    QByteArray text;
    for (qsizetype place = 0; place < pattern.pieces.size(); ++place) {
        const QByteArray &piece = pattern.pieces.at(place);
        const qsizetype own = place % 2 == 1 ? pattern.ownIds.indexOf(piece) : -1;
        text += own >= 0                       ? ids.at(own)
                : place % 2 == 0               ? piece
                : piece == m_deviceId          ? till.deviceId
                : piece.endsWith('Z')          ? now
                : piece.contains(sequenceMark) ? QByteArray::number(sequence)
                                               : piece;
    }
    return text;
}

QByteArray FleetShop::push(const FleetTill &till, int sales) const
{
    const QByteArray now = formatInstant(Environment::system().clock.now()).toLatin1();
    QJsonObject terms{{"can_recover", true},
                      {"cursor", till.cursor},
                      {"mark", QString(till.mark)},
                      {"last_settled_change", till.lastChange}};
    setField(terms, "last_settled_id", textOrNull(till.lastId));
    QByteArray body = toJsonText(terms).chopped(1) + R"(,"entries":[)";
    for (int sale = 1; sale <= sales; ++sale)
        body += entry(till, till.sequence + sale, now) + (sale < sales ? "," : "]}");
    return body;
}

} // namespace evertill
