#include "app/devices/terminal/ZvtFrames.h"
#include "app/devices/terminal/simulators/TerminalSimulator.h"

#include <QDateTime>

namespace evertill {

namespace {

class ZvtSimulator : public TerminalSimulator
{
public:
    explicit ZvtSimulator(const Currency &currency) : TerminalSimulator(currency) {}
    ~ZvtSimulator() override { stop(); }
    Q_DISABLE_COPY_MOVE(ZvtSimulator)

    TerminalSettings settings() const override { return {zvtProtocol.toString(), address(), "000000"}; }

protected:
    void serve(Line &line) override
    {
        // It serves one till at a time, and finishes with the last before it hears the next.
        const std::lock_guard alone(m_serving);
        m_line = &line;
        m_received.clear();
        for (;;)
            obey(next());
    }

private:
    struct Transacted
    {
        quint8 code = 0;
        Money amount;
        Money tip;
        int number = 0;
        int originalNumber = 0;
        bool isEndOfDay = false;
        QDateTime at = QDateTime::currentDateTimeUtc();
    };

    static constexpr int passwordBytes = 3;
    static QByteArray terminalId() { return zvt::bitmap(zvt::TerminalId, zvt::bcd(52'000'001, 4)); }
    static qint64 numberOf(const QByteArray &packed) { return packed.toHex().toLongLong(); }

    zvt::Frame next()
    {
        std::optional<zvt::Frame> frame;
        while (!(frame = zvt::Frame::takeFrom(m_received)))
            m_line->receive(m_received);
        m_line->step();
        return *frame;
    }

    void send(const zvt::Frame &frame, Fault fault)
    {
        QByteArray bytes = frame.encoded();
        if (fault == Fault::Garble)
            bytes[steps() % std::min<qsizetype>(bytes.size(), 8)] ^= 0x55;
        m_line->send(bytes);
    }

    void answer(quint8 code = 0) { send({quint16(code == 0 ? zvt::Accepted : zvt::Refused | code)}, m_line->step()); }

    /// Says whether the till has accepted it.
    bool tell(const zvt::Frame &frame, std::optional<Fault> fault = {})
    {
        send(frame, fault ? *fault : m_line->step());
        zvt::Frame reply = next();
        for (; reply.control == zvt::Abort; reply = next())
            m_isAborted = true;
        return reply.answer() == 0;
    }

    bool tellResult(const Transacted &result)
    {
        using namespace zvt;
        const Fault fault = m_line->step();
        QByteArray data = bitmap(ResultCode, QByteArray(1, char(result.code)))
                          + bitmap(Amount, bcd(std::abs(misstated(result.amount, fault).minor), 6))
                          + bitmap(Trace, bcd(result.number, 3))
                          + bitmap(Date, QByteArray::fromHex(result.at.toString("MMdd").toLatin1()))
                          + bitmap(Time, QByteArray::fromHex(result.at.toString("HHmmss").toLatin1())) + terminalId();
        if (result.isEndOfDay)
            data += bitmap(DayTotals, QByteArray(53, 0));
        else if (result.code == 0)
            data += bitmap(ReceiptNumber, bcd(result.number % 10'000, 2))
                    + bitmap(CardNumber, QByteArray::fromHex("4111111111111111"))
                    + bitmap(CardName, QByteArray("Visa\0", 5));
        if (result.originalNumber != 0)
            data += bitmap(OriginalTrace, bcd(result.originalNumber, 3));
        const QByteArray tags = (result.tip > Money() ? tagged(Tip, bcd(result.tip.minor, 6)) : QByteArray())
                                + (options().addsUnaskedTags ? tagged(0x60, tagged(0x43, "made up")) : QByteArray());
        return tell({Status, tags.isEmpty() ? data : data + bitmap(Container, tags)}, fault);
    }

    void print(const Transacted &result)
    {
        using namespace zvt;
        const Options now = options();
        const QByteArrayList body{"Visa 4111 1111 1111 1111",
                                  "Amount  " + (currency().code + u' ' + currency().toString(result.amount)).toLatin1(),
                                  now.printsLatin ? "Simulated by Caf\xe9 Bank" : "Simulated by Caf\x82 Bank"};
        QList<QByteArrayList> slips{QByteArrayList{"Customer copy"} + body};
        if (now.wantsSignature)
            slips.prepend(body + QByteArrayList{"Signature"});
        for (const QByteArrayList &slip : now.printsNothing ? QList<QByteArrayList>() : slips) {
            QByteArray block;
            for (const QByteArray &line : slip) {
                block += tagged(TextLine, line);
                if (!now.printsBlocks)
                    tell(
                        {PrintLine, (&line == &slip.last() ? '\x81' : '\0') + line
                                        + (now.addsUnaskedTags ? bitmap(Container, tagged(ReceiptType, "\x02")) : "")});
            }
            if (now.printsBlocks)
                tell({PrintBlock, bitmap(Container, tagged(ReceiptType, slip == slips.last() ? "\x02" : "\x01")
                                                        + tagged(Texts, block + tagged(LineAttribute, "\xff")))});
        }
    }

    void obey(const zvt::Frame &command)
    {
        using namespace zvt;
        const bool hasPassword = command.control != Authorise;
        if (!QList<quint16>{Register, Authorise, Reverse, Refund, RepeatLast, EndOfDay}.contains(command.control)
            || (hasPassword && !command.data.startsWith(bcd(0, passwordBytes)))
            || (command.control == RepeatLast && options().forgets)) {
            if (!command.answer())
                answer(NotPossible);
            return;
        }
        if (command.control == Register && command.data.mid(passwordBytes + 1, 2) != zvt::numberOf(currency())) {
            answer(RefusedCurrency);
            return;
        }
        answer();
        const Fields fields = Fields::parse(command.data.mid(hasPassword ? passwordBytes : 0));
        if (command.control == Register) {
            tell({Completion, terminalId()});
        } else if (command.control == RepeatLast) {
            if (m_last)
                tellResult(*m_last);
            if (m_last && m_last->code == 0 && (numberOf(fields.bitmaps.value(ServiceByte)) & 2) == 0)
                print(*m_last);
            tell({Completion});
        } else if (command.control == EndOfDay) {
            const auto held = lock();
            m_last = {.amount = settle(), .number = nextNumber(), .isEndOfDay = true};
            tellResult(*m_last);
            tell({Completion});
        } else {
            transact(Control(command.control), fields);
        }
    }

    bool isAborted()
    {
        m_line->receive(m_received);
        if (const std::optional<zvt::Frame> frame = zvt::Frame::takeFrom(m_received); frame || m_isAborted) {
            m_isAborted = !options().ignoresAbort;
            answer(m_isAborted ? 0 : zvt::NotPossible);
        }
        return m_isAborted;
    }

    /// A till that names the payment before the last has missed the last, which is then reversed.
    void followLastReceipt(const zvt::Fields &fields)
    {
        const QByteArray named = fields.tag(zvt::LastReceipt).value_or(QByteArray());
        const auto held = lock();
        if (!named.isEmpty() && !bookings().isEmpty() && numberOf(named) + 1 == bookings().last().number)
            bookings().removeLast();
    }

    Transacted decide(zvt::Control command, const zvt::Fields &fields)
    {
        using namespace zvt;
        constexpr quint8 declined = 0x05;
        Transacted result{.amount = {numberOf(fields.bitmaps.value(Amount))}};
        m_isAborted = false;
        tell({Progress, "\x0a"});
        const bool isThere = m_line->awaitCustomer([this] { return isAborted(); });
        const auto held = lock();
        result.number = nextNumber();
        const std::optional<Money> paid = approved(result.amount, fields.tag(TakesPart).has_value());
        if (!isThere || !paid || (command != Authorise && paid != result.amount)) {
            result.code = isThere ? declined : quint8(CancelledOnTerminal);
        } else if (command == Reverse) {
            result.originalNumber = int(numberOf(fields.bitmaps.value(ReceiptNumber)));
            const auto original = std::ranges::find(bookings(), result.originalNumber, &Booking::number);
            if (original == bookings().end() || original->isSettled || original->amount != result.amount)
                result.code = CannotReverse;
            else if (leftOf(result.originalNumber) != result.amount)
                result.code = AlreadyReversed;
        } else {
            result.tip = fields.bitmaps.contains(PaymentType) ? options().tip : Money();
            result.amount = *paid + result.tip;
        }
        return result;
    }

    void transact(zvt::Control command, const zvt::Fields &fields)
    {
        followLastReceipt(fields);
        Transacted result = decide(command, fields);
        m_last = result;
        if (result.code == 0) {
            // It stands once the till has acknowledged the result and every line of the slip.
            bool isTurnedDown = false;
            const Result<> told = attempt([&] {
                isTurnedDown = !tellResult(result);
                if (!isTurnedDown)
                    print(result);
            });
            if (options().keepsUnacknowledged || (told && !isTurnedDown)) {
                const auto held = lock();
                bookings() << Booking{command == zvt::Authorise ? result.amount : -result.amount, result.number,
                                      result.originalNumber};
            } else {
                result.code = zvt::CancelledOnTerminal;
                m_last = result;
            }
            must(told);
        } else {
            tellResult(result);
        }
        tell(result.code == 0 ? zvt::Frame{zvt::Completion}
                              : zvt::Frame{zvt::Aborted, QByteArray(1, char(result.code))});
    }

    std::mutex m_serving;
    // The rest belongs to whoever holds that.
    Line *m_line = nullptr;
    QByteArray m_received;
    std::optional<Transacted> m_last;
    bool m_isAborted = false;
};

} // namespace

std::unique_ptr<TerminalSimulator> makeZvtSimulator(const Currency &currency)
{
    return std::make_unique<ZvtSimulator>(currency);
}

} // namespace evertill
