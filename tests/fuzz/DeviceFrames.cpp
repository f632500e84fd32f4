#include "app/devices/scale/ScaleFrames.h"
#include "app/devices/terminal/NexoMessages.h"
#include "app/devices/terminal/NexoResults.h"
#include "app/devices/terminal/ZvtFrames.h"
#include "tests/fuzz/Targets.h"

#include <QRegularExpression>

namespace evertill {

namespace {

void checkIsStorable(const QStringList &lines)
{
    // All but an application's id.
    static const QRegularExpression longNumber("(?<![0-9A-F])[0-9]{13}");
    for (const QString &line : lines)
        Q_ASSERT(!line.contains(longNumber) && !line.contains(u'\n') && line.size() <= 80);
}

void readZvt(const QByteArray &input)
{
    QByteArray buffer = input;
    zvt::Slips slips;
    while (std::optional<zvt::Frame> frame = zvt::Frame::takeFrom(buffer)) {
        QByteArray again = frame->encoded();
        Q_ASSERT(zvt::Frame::takeFrom(again).value().data == frame->data && again.isEmpty());
        slips.add(*frame);
        if (const std::optional<zvt::Outcome> outcome = zvt::Outcome::parse(frame->data)) {
            Q_ASSERT(outcome->amount.value_or(Money()) >= Money() && outcome->tip >= Money());
            Q_ASSERT(zvt::Outcome::fromJson(outcome->toJson()).amount == outcome->amount);
            checkIsStorable({outcome->card});
        }
    }
    checkIsStorable(slips.customers() + slips.toSign());
}

void readNexo(const QByteArray &input)
{
    static const nexo::SharedKey key("key", 1, "passphrase");
    const Currency currency{"EUR", 2};
    const QByteArray body = nexo::HttpMessage::parse(input, true).value_or(nexo::HttpMessage{{}, input}).body;
    Q_ASSERT(!key.open(body));
    const QJsonObject response = nexo::fromText(body);
    const TerminalOrder order{.amount = {1099}};
    const TerminalResult result = nexo::resultOf(response, order, currency, "V400m-1");
    Q_ASSERT(result.verdict != TerminalResult::Paid || order.isMetBy(result.record.charged, result.tip));
    checkIsStorable(result.record.slip + result.slipToSign + QStringList{result.record.card});
    nexo::totalOf(response, currency);
}

void readScales(const QByteArray &input)
{
    for (const char *protocol : {"toledo", "nci", "cas"}) {
        QByteArray received = input;
        const ScaleReading reading = readScale({protocol}, received).reading.value_or(ScaleReading());
        ScaleWatch watch;
        watch.see(reading);
        watch.see(reading);
        const Result<NetWeight> weight = watch.weight("g", {});
        Q_ASSERT(!weight || (reading.state == ScaleReading::State::Steady && weight->quantity.units > 0));
    }
}

} // namespace

FuzzTarget zvtTarget()
{
    return {readZvt, [] {
                using namespace zvt;
                const QByteArray result = bitmap(ResultCode, bcd(0, 1)) + bitmap(Amount, bcd(310, 6))
                                          + bitmap(Trace, bcd(7, 3)) + bitmap(CardNumber, bcd(4111111111111111, 8))
                                          + bitmap(CardName, "Visa") + bitmap(Container, tagged(Tip, bcd(10, 6)));
                const QByteArray block =
                    tagged(ReceiptType, "\x02") + tagged(Texts, tagged(TextLine, "4111111111111111"));
                return QByteArrayList{Frame{Status, result}.encoded(), Frame{PrintLine, "\x81Unterschrift"}.encoded(),
                                      Frame{PrintBlock, bitmap(Container, block)}.encoded()};
            }};
}

FuzzTarget nexoTarget()
{
    return {
        readNexo, [] {
            return QByteArrayList{
                "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n",
                nexo::SharedKey("key", 1, "another").seal({{"SaleToPOIResponse", QJsonObject()}}),
                R"({"Response":{"Result":"Partial"},"PaymentResult":{"AmountsResp":{"AuthorizedAmount":9.5,"TipAmount":1e0}},)"
                R"("PaymentReceipt":[{"DocumentQualifier":"CustomerReceipt","OutputContent":{"OutputText":[{"Text":"name=4111111111111111"}]}}],)"
                R"("TransactionTotals":[{"PaymentTotals":[{"TransactionType":"Debit","TransactionAmount":3.1}]}]})"};
        }};
}

FuzzTarget scaleTarget()
{
    return {readScales, [] {
                return QByteArrayList{"\00201.250N\r", "\002?a\r", "\n01.250KG\r\nS00\r\003",
                                      "\n 1LB 04.5OZ\r\nS0p4\r\003", "\001\002S 01.250kgg\003\004"};
            }};
}

} // namespace evertill
