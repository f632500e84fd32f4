#include "app/devices/terminal/ZvtFrames.h"

#include "models/retail/devices/TerminalRecord.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <unicode/ucurr.h>
#include <unicode/unistr.h>

namespace evertill::zvt {

namespace {

// In the place of a length: it follows in two or three bytes F0 to F9, or as in a container.
constexpr int twoDigitLength = -2;
constexpr int threeDigitLength = -3;
constexpr int containerLength = -1;

/// 0 for one that is not known.
int lengthOfBitmap(quint8 which)
{
    static const QMap<int, QByteArray> byLength{
        {1, QByteArray::fromHex("010203051927727374758a8ca0d0d2d3e0e9eaf9fafbfcfd")},
        {2, QByteArray::fromHex("0d0e173a4987")},
        {3, QByteArray::fromHex("0b0c373d88aa")},
        {4, QByteArray::fromHex("297071")},
        {5, QByteArray::fromHex("ba")},
        {6, QByteArray::fromHex("04")},
        {8, QByteArray::fromHex("3beb")},
        {15, QByteArray::fromHex("2a")},
        {containerLength, QByteArray::fromHex("06")},
        {twoDigitLength, QByteArray::fromHex("22232d4c8ba7d1e1e2e3e4e5e6e7e8f1f2f3f4f5f6f7f8")},
        {threeDigitLength, QByteArray::fromHex("242e3c60929aaf")}};
    for (auto each = byLength.begin(); each != byLength.end(); ++each) {
        if (each->contains(char(which)))
            return each.key();
    }
    return 0;
}

class ByteReader
{
public:
    explicit ByteReader(QByteArrayView bytes) : m_rest(bytes) {}

    bool hasMore() const { return !m_rest.isEmpty() && !m_hasFailed; }
    bool hasFailed() const { return m_hasFailed; }

    QByteArrayView take(qsizetype count)
    {
        m_hasFailed = m_hasFailed || count > m_rest.size();
        return m_hasFailed ? QByteArrayView() : std::exchange(m_rest, m_rest.sliced(count)).first(count);
    }
    quint8 byte()
    {
        const QByteArrayView one = take(1);
        return one.isEmpty() ? 0 : quint8(one.front());
    }
    QByteArrayView valueOfTag()
    {
        const int first = byte();
        m_hasFailed = m_hasFailed || first == 0x80 || first > 0x82;
        const int high = first == 0x82 ? byte() : 0;
        return take(first < 0x80 ? first : high * 256 + byte());
    }
    QByteArrayView valueOfBitmap(int length)
    {
        m_hasFailed = m_hasFailed || length == 0;
        if (length == containerLength)
            return valueOfTag();
        int count = std::max(length, 0);
        for (int place = length; place < 0; ++place) {
            const int digit = byte() - 0xf0;
            m_hasFailed = m_hasFailed || digit < 0 || digit > 9;
            count = count * 10 + std::max(digit, 0);
        }
        return take(count);
    }

private:
    QByteArrayView m_rest;
    bool m_hasFailed = false;
};

bool readTags(QByteArrayView bytes, Fields &fields, int depth)
{
    constexpr int deepest = 8;
    ByteReader reader(bytes);
    while (reader.hasMore()) {
        const quint8 first = reader.byte();
        quint32 tag = first;
        for (bool goesOn = (first & 0x1f) == 0x1f; goesOn; goesOn = (tag & 0x80) != 0)
            tag = tag << 8 | reader.byte();
        const QByteArrayView value = reader.valueOfTag();
        if (reader.hasFailed())
            return false;
        if ((first & 0x20) == 0)
            fields.tags.append({tag, value.toByteArray()});
        else if (depth < deepest)
            // Makers put their own formats in some of these.
            readTags(value, fields, depth + 1);
    }
    return true;
}

std::optional<qint64> numberIn(const QByteArray &packed)
{
    constexpr qsizetype longest = 6;
    return packed.size() > longest ? std::nullopt : parseDecimal(QString::fromLatin1(packed.toHex()), 0);
}

bool endsSlip(quint8 attribute)
{
    return attribute > 0x80;
}

} // namespace

std::optional<Frame> Frame::takeFrom(QByteArray &buffer)
{
    ByteReader reader(buffer);
    Frame frame{quint16(reader.byte() << 8)};
    frame.control |= reader.byte();
    int length = reader.byte();
    const bool isLong = length == 0xff;
    if (isLong) {
        length = reader.byte();
        length += reader.byte() * 256;
    }
    frame.data = reader.take(length).toByteArray();
    if (reader.hasFailed())
        return std::nullopt;
    buffer.remove(0, (isLong ? 5 : 3) + length);
    return frame;
}

QByteArray Frame::encoded() const
{
    QByteArray bytes;
    bytes.append(char(control >> 8)).append(char(control));
    if (data.size() >= 0xff)
        return bytes.append('\xff').append(char(data.size())).append(char(data.size() >> 8)) + data;
    return bytes.append(char(data.size())) + data;
}

std::optional<int> Frame::answer() const
{
    return control == Accepted || (control & 0xff00) == Refused ? std::optional(control & 0xff) : std::nullopt;
}

QByteArray bcd(qint64 number, int bytes)
{
    Q_ASSERT(number >= 0 && number < powerOfTen(2 * bytes));
    return QByteArray::fromHex(QByteArray::number(number).rightJustified(2 * qsizetype(bytes), '0'));
}

QByteArray numberOf(const Currency &currency)
{
    return bcd(ucurr_getNumericCode(currency.code.toStdU16String().c_str()), 2);
}

QByteArray bitmap(Bitmap which, const QByteArray &value)
{
    const int length = lengthOfBitmap(which);
    if (length == containerLength)
        return tagged(which, value);
    QByteArray bytes(1, char(which));
    for (int place = -length - 1; place >= 0; --place)
        bytes += char(0xf0 + value.size() / powerOfTen(place) % 10);
    return bytes + value;
}

QByteArray tagged(quint16 tag, const QByteArray &value)
{
    QByteArray bytes;
    if (tag > 0xff)
        bytes += char(tag >> 8);
    bytes += char(tag);
    if (value.size() >= 0x80)
        bytes.append('\x82').append(char(value.size() >> 8));
    return bytes.append(char(value.size())) + value;
}

Fields Fields::parse(QByteArrayView data)
{
    Fields fields;
    for (ByteReader reader(data); reader.hasMore();) {
        const quint8 which = reader.byte();
        const QByteArrayView value = reader.valueOfBitmap(lengthOfBitmap(which));
        if (reader.hasFailed() || (which == Container && !readTags(value, fields, 0)))
            fields.isWhole = false;
        else
            fields.bitmaps.insert(which, value.toByteArray());
    }
    return fields;
}

std::optional<QByteArray> Fields::tag(quint32 which) const
{
    const auto found = std::ranges::find(tags, which, &std::pair<quint32, QByteArray>::first);
    return found == tags.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Outcome> Outcome::parse(QByteArrayView data)
{
    const Fields fields = Fields::parse(data);
    const bool hasAmount = fields.bitmaps.contains(Amount);
    const std::optional<qint64> amount = numberIn(fields.bitmaps.value(Amount));
    const std::optional<qint64> tip = numberIn(fields.tag(Tip).value_or(QByteArray(1, 0)));
    const QByteArray code = fields.bitmaps.value(ResultCode);
    const bool saysEnough = fields.isWhole || (hasAmount && fields.bitmaps.contains(Trace));
    if ((code.isEmpty() && !fields.isWhole) || (hasAmount && !amount) || !tip || !saysEnough)
        return std::nullopt;
    // An odd number of digits is padded with F, and a hidden one is E.
    const QString number = fields.digits(CardNumber).remove(u'f');
    const std::optional<QByteArray> longTrace = fields.tag(LongTrace);
    return Outcome{code.isEmpty() ? 0 : quint8(code.front()),
                   amount ? std::optional(Money{*amount}) : std::nullopt,
                   {*tip},
                   fields.digits(CurrencyCode),
                   fields.digits(TerminalId),
                   longTrace ? QString::fromLatin1(longTrace->left(10).toHex()) : fields.digits(Trace),
                   fields.digits(OriginalTrace),
                   fields.digits(ReceiptNumber),
                   fields.digits(Date) + fields.digits(Time),
                   cardInWords(decodeText(fields.bitmaps.value(CardName)), number),
                   fields.bitmaps.contains(DayTotals),
                   !code.isEmpty()};
}

Outcome Outcome::fromJson(const QJsonObject &json)
{
    const auto text = [&](QStringView name) { return json.value(name).toString(); };
    return {.code = json.value(u"code").toInt(),
            .amount = json.contains(u"amount") ? std::optional(Money{json.value(u"amount").toInteger()}) : std::nullopt,
            .tip = {json.value(u"tip").toInteger()},
            .trace = text(u"trace"),
            .receipt = text(u"receipt"),
            .time = text(u"time"),
            .card = text(u"card")};
}

QJsonObject Outcome::toJson() const
{
    QJsonObject json{{"code", code},       {"tip", tip.minor}, {"trace", trace},
                     {"receipt", receipt}, {"time", time},     {"card", card}};
    if (amount)
        json.insert(u"amount", amount->minor);
    return json;
}

bool Outcome::isSameAs(const Outcome &other) const
{
    return trace.isEmpty() ? !receipt.isEmpty() && receipt == other.receipt && other.trace.isEmpty()
                           : trace == other.trace;
}

QString decodeText(const QByteArray &bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    if (QString text = utf8(bytes); !utf8.hasError())
        return text;
    // CP 437 has its small letters where ISO 8859 has none, and draws lines with that one's capitals.
    static const QRegularExpression signOf437("[\\x80-\\x9f]|([\\xc4\\xcd])\\1");
    static const QRegularExpression signOfLatin("[\\xa4\\xc4\\xd6\\xdc\\xdf\\xe4\\xe9\\xf6\\xfc]");
    const QString raw = QString::fromLatin1(bytes);
    const bool isLatin = !raw.contains(signOf437) && raw.contains(signOfLatin);
    const icu::UnicodeString text(bytes.constData(), int(bytes.size()), isLatin ? "ISO-8859-15" : "ibm-437");
    return QString::fromUtf16(text.getBuffer(), text.length());
}

void Slips::add(const Frame &frame)
{
    if (frame.control == PrintLine && !frame.data.isEmpty()) {
        const auto attribute = quint8(frame.data.front());
        // FF only feeds the paper.
        if (attribute != 0xff)
            addLine(QByteArrayView(frame.data).sliced(1), 0);
        if (attribute != 0xff || frame.data.size() == 1)
            endIfLast(attribute);
    } else if (frame.control == PrintBlock) {
        const Fields fields = Fields::parse(frame.data);
        const QByteArray type = fields.tag(ReceiptType).value_or(QByteArray());
        for (const auto &[tag, value] : fields.tags) {
            if (tag == TextLine)
                addLine(value, type.isEmpty() ? 0 : type.back());
            else if (tag == LineAttribute && value.size() == 1)
                endIfLast(quint8(value.front()));
        }
    }
}

void Slips::addLine(QByteArrayView text, int type)
{
    constexpr qsizetype mostSlips = 4;
    constexpr qsizetype longestSlip = 16'000;
    if (m_slips.size() < mostSlips && (m_slips.isEmpty() || m_slips.last().isEnded || m_slips.last().type != type))
        m_slips << Slip{.type = type};
    // Some terminals put a container after the text.
    const auto *const end = std::ranges::find_if(text, [](char each) { return quint8(each) < 0x20; });
    if (Slip &slip = m_slips.last(); !slip.isEnded && slip.text.size() < longestSlip)
        slip.text += text.first(end - text.begin()).toByteArray() + '\n';
}

void Slips::endIfLast(quint8 attribute)
{
    if (endsSlip(attribute) && !m_slips.isEmpty())
        m_slips.last().isEnded = true;
}

QStringList Slips::customers() const
{
    constexpr int customersType = 2;
    static const QRegularExpression heading("k ?u ?n ?d ?e ?n ?-? ?b|customer|cardholder copy",
                                            QRegularExpression::CaseInsensitiveOption);
    auto found = std::ranges::find(m_slips, customersType, &Slip::type);
    if (found == m_slips.end())
        found = std::ranges::find_if(m_slips, [](const Slip &each) { return decodeText(each.text).contains(heading); });
    return storableSlip(decodeText((found == m_slips.end() ? m_slips.value(0) : *found).text).split(u'\n'));
}

QStringList Slips::toSign() const
{
    static const QRegularExpression line(R"((?<!keine |ohne |no )\b(unterschrift|signature)\b(?! ni| not))",
                                         QRegularExpression::CaseInsensitiveOption);
    for (const Slip &slip : m_slips) {
        if (const QString text = decodeText(slip.text); text.contains(line))
            return storableSlip(text.split(u'\n'));
    }
    return {};
}

} // namespace evertill::zvt
