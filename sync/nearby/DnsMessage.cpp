#include "sync/nearby/DnsMessage.h"

#include <QMap>
#include <QtEndian>

namespace evertill {

namespace {

constexpr unsigned isReply = 0x8000;
constexpr unsigned isAuthoritative = 0x0400;
constexpr unsigned internet = 1;
/// Beside the class: the record takes the place of any that a listener has under that name.
constexpr unsigned replacesOthers = 0x8000;
constexpr unsigned addressRecord = 1;
constexpr unsigned pointerRecord = 12;
constexpr unsigned textRecord = 16;
constexpr unsigned serviceRecord = 33;
constexpr unsigned secondsToLive = 120;
constexpr qsizetype titleBytes = 200;
constexpr auto titleKey = "name=";

/// Past the packet's end, or after anything else that is wrong, it gives nothing.
class PacketReader
{
public:
    explicit PacketReader(QByteArray packet) : m_packet(std::move(packet)) {}

    bool isSound() const { return m_isSound; }

    QByteArray bytes(qsizetype count)
    {
        m_isSound = m_isSound && count <= m_packet.size() - m_place;
        return m_isSound ? m_packet.sliced(std::exchange(m_place, m_place + count), count) : QByteArray();
    }

    quint16 number()
    {
        const QByteArray two = bytes(2);
        return m_isSound ? qFromBigEndian<quint16>(two.constData()) : 0;
    }

    /// A name may end in a pointer to the rest of it, and pointers may form a ring.
    QString name()
    {
        constexpr int mostSteps = 32;
        constexpr unsigned pointerMark = 0xc0;
        QByteArrayList labels;
        qsizetype end = 0;
        for (int step = 0; m_isSound; ++step) {
            const unsigned length = byte();
            m_isSound = m_isSound && step < mostSteps && (length < 64 || length >= pointerMark);
            if (length == 0)
                break;
            if (length < pointerMark) {
                labels << bytes(length);
                continue;
            }
            const unsigned target = (length - pointerMark) << 8U | byte();
            end = end == 0 ? m_place : end;
            m_place = target;
        }
        m_place = end == 0 ? m_place : end;
        return QString::fromUtf8(labels.join('.').toLower());
    }

private:
    unsigned byte()
    {
        const QByteArray one = bytes(1);
        return m_isSound ? uchar(one.front()) : 0;
    }

    QByteArray m_packet;
    qsizetype m_place = 0;
    bool m_isSound = true;
};

/// The record is a row of strings, each after its length.
QString titleIn(const QByteArray &record)
{
    for (qsizetype place = 0; place < record.size(); place += 1 + uchar(record.at(place))) {
        if (const QByteArray text = record.mid(place + 1, uchar(record.at(place))); text.startsWith(titleKey))
            return QString::fromUtf8(text.mid(qstrlen(titleKey), titleBytes));
    }
    return {};
}

QByteArray inTwoBytes(std::initializer_list<unsigned> numbers)
{
    QByteArray bytes;
    for (const unsigned number : numbers)
        bytes.append(char(number >> 8U)).append(char(number));
    return bytes;
}

QByteArray inLabels(const QString &name)
{
    QByteArray bytes;
    for (const QByteArray &label : name.toUtf8().split('.'))
        bytes += char(label.size()) + label;
    return bytes + '\0';
}

QByteArray dnsRecord(const QString &name, unsigned type, const QByteArray &data)
{
    const unsigned kind = type == pointerRecord ? internet : internet | replacesOthers;
    return inLabels(name) + inTwoBytes({type, kind, 0, secondsToLive, unsigned(data.size())}) + data;
}

} // namespace

bool Announcement::answersTo(const QString &name) const
{
    return name == service || name == id + u'.' + service || name == id + ".local";
}

DnsMessage DnsMessage::read(const QByteArray &packet)
{
    PacketReader reader(packet);
    reader.bytes(2);
    const quint16 flags = reader.number();
    const int questions = reader.number();
    int records = reader.number();
    records += reader.number();
    records += reader.number();

    DnsMessage message;
    for (int count = 0; count < questions && reader.isSound(); ++count) {
        const QString name = reader.name();
        reader.bytes(4);
        if ((flags & isReply) == 0)
            message.questions << name;
    }
    QMap<QString, quint16> ports;
    QMap<QString, QString> titles;
    for (int count = 0; count < records && reader.isSound(); ++count) {
        const QString name = reader.name();
        const quint16 type = reader.number();
        reader.bytes(2);
        const bool isLeaving = reader.bytes(4) == QByteArray(4, '\0');
        const QByteArray data = reader.bytes(reader.number());
        if (type == serviceRecord && data.size() > 6 && !isLeaving && (flags & isReply) != 0)
            ports.insert(name, qFromBigEndian<quint16>(data.constData() + 4));
        else if (type == textRecord)
            titles.insert(name, titleIn(data));
    }
    for (auto port = ports.cbegin(); port != ports.cend(); ++port)
        message.announcements << Announcement{port.key().section(u'.', 1), port.key().section(u'.', 0, 0), *port,
                                              titles.value(port.key())};
    return reader.isSound() ? message : DnsMessage();
}

QByteArray DnsMessage::asking(const QString &service)
{
    return inTwoBytes({0, 0, 1, 0, 0, 0}) + inLabels(service) + inTwoBytes({pointerRecord, internet});
}

QByteArray DnsMessage::announcing(const Announcement &announcement, const QHostAddress &ownAddress)
{
    const QString instance = announcement.id + u'.' + announcement.service;
    const QString host = announcement.id + ".local";
    QString title = announcement.title.left(titleBytes);
    while (title.toUtf8().size() > titleBytes)
        title.chop(title.back().isLowSurrogate() ? 2 : 1);
    const QByteArray text = titleKey + title.toUtf8();
    const quint32 address = ownAddress.toIPv4Address();
    return inTwoBytes({0, isReply | isAuthoritative, 0, 4, 0, 0})
           + dnsRecord(announcement.service, pointerRecord, inLabels(instance))
           + dnsRecord(instance, serviceRecord, inTwoBytes({0, 0, announcement.port}) + inLabels(host))
           + dnsRecord(instance, textRecord, char(text.size()) + text)
           + dnsRecord(host, addressRecord, inTwoBytes({address >> 16U, address & 0xffffU}));
}

} // namespace evertill
