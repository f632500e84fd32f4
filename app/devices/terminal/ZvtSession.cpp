#include "app/devices/terminal/ZvtSession.h"

namespace evertill {

namespace {

QString progressInWords(quint8 status)
{
    switch (status) {
    case 0x00:
    case 0x01:
    case 0x02:
        return QObject::tr("The customer is using the terminal…");
    case 0x04:
        return QObject::tr("Asking the bank…");
    case 0x0a:
        return QObject::tr("Waiting for the card…");
    case 0x0b:
        return QObject::tr("The card can be taken out.");
    case 0x15:
        return QObject::tr("Wrong PIN. The customer can try again.");
    default:
        return QObject::tr("The terminal is working…");
    }
}

void checkIsNotBusy(const ZvtSession::Reply &reply)
{
    if (const int code = reply.abort.value_or(reply.refusal); code == zvt::PleaseWait || code == zvt::NotReady)
        refuseBusy();
}

} // namespace

ZvtSession::ZvtSession(const TerminalContext &context)
    : m_context(context), m_socket(context.settings.endpoint(), context.controls)
{
    using namespace zvt;
    // The till prints a payment's slip from the terminal's lines, and is told its progress. The terminal's own keys
    // stay in use, for a card that must be taken by hand.
    constexpr char configuration = '\x8a';
    constexpr int narrowestPaper = 32;
    const QByteArray wishes = tagged(LineWidth, bcd(narrowestPaper, 1))
                              + tagged(PermittedCommands, tagged(Command, QByteArray::fromHex("06d3")));
    const Reply reply = run({Register, password() + configuration + currency() + bitmap(Container, wishes)}, {});
    checkIsNotBusy(reply);
    if (reply.refusal == RefusedCurrency || reply.abort == WrongCurrency)
        refuse(ErrorCode::Invalid, zvtCodeInWords(WrongCurrency));
    if (!reply.isCompleted())
        refuse(ErrorCode::Denied, QObject::tr("The card terminal has turned the till away (code %1). Check its "
                                              "password in Settings.")
                                      .arg(QString::number(reply.abort.value_or(reply.refusal), 16).toUpper()));
    m_terminalId = Fields::parse(reply.completion).digits(TerminalId);
}

ZvtSession::Reply ZvtSession::transact(const zvt::Frame &command, const Judge &judge)
{
    Q_ASSERT(judge);
    return run(command, judge);
}

ZvtSession::Reply ZvtSession::repeatLast(bool withSlip)
{
    // The first bit asks for the result, and the second for no slip.
    Reply reply = run({zvt::RepeatLast, password() + zvt::bitmap(zvt::ServiceByte, withSlip ? "\x01" : "\x03")}, {});
    checkIsNotBusy(reply);
    return reply;
}

ZvtSession::Reply ZvtSession::run(const zvt::Frame &command, const Judge &judge)
{
    const TerminalControls &controls = m_context.controls;
    m_socket.send(command.encoded());
    Reply reply;
    bool hasBegun = false;
    bool isCancelling = false;
    QDeadlineTimer deadline(controls.promptly);
    // A terminal that never stops talking must not hold the till for ever.
    for (const QDeadlineTimer end(10 * controls.patiently); !end.hasExpired();) {
        const std::optional<zvt::Frame> frame = zvt::Frame::takeFrom(m_received);
        if (!frame && judge && hasBegun && !reply.outcome && !isCancelling && controls.isCancelled()) {
            isCancelling = true;
            m_socket.send(zvt::Frame{zvt::Abort}.encoded());
            deadline = QDeadlineTimer(2 * controls.promptly);
        } else if (!frame) {
            // The rest of a frame follows at once, unless its length was garbled.
            if (m_socket.receive(m_received, deadline))
                deadline = QDeadlineTimer(controls.promptly);
        } else {
            const std::optional<int> answer = frame->answer();
            if (answer > 0 && !hasBegun)
                return {.refusal = *answer};
            if (answer > 0 && isCancelling)
                controls.show(QObject::tr("This terminal cannot be stopped from here. Press its red key."));
            hasBegun = true;
            if (!answer && take(*frame, reply, judge))
                return reply;
            deadline = QDeadlineTimer(judge && m_received.isEmpty() ? controls.patiently : 2 * controls.promptly);
        }
    }
    refuseBusy();
}

bool ZvtSession::take(const zvt::Frame &frame, Reply &reply, const Judge &judge)
{
    using namespace zvt;
    quint16 answer = Accepted;
    switch (frame.control) {
    case Progress:
        if (judge && !frame.data.isEmpty())
            m_context.controls.show(progressInWords(quint8(frame.data.front())));
        break;
    case Status: {
        const std::optional<Outcome> outcome = Outcome::parse(frame.data);
        if (!outcome && judge)
            refuseGarbled();
        reply.wasUnreadable = !outcome;
        // A second success may only add details that the till does not use.
        if (!outcome || (outcome->code == 0 && !outcome->amount && reply.outcome && reply.outcome->code == 0))
            break;
        reply.outcome = outcome;
        if (judge && outcome->code == 0 && !judge(*outcome))
            answer = quint16(Refused) | quint16(WrongAmount);
        break;
    }
    case PrintLine:
    case PrintBlock:
        reply.slips.add(frame);
        break;
    case Completion:
        reply.completion = frame.data;
        break;
    case Aborted:
        reply.abort = frame.data.isEmpty() ? 0xff : quint8(frame.data.front());
        break;
    case SetTime:
        break;
    default:
        refuseGarbled();
    }
    const bool isLast = frame.control == Completion || frame.control == Aborted;
    // The terminal has decided by now, whether or not it hears this.
    if (const Result<> sent = attempt([&] { m_socket.send(Frame{answer}.encoded()); }); !isLast)
        must(sent);
    return isLast;
}

QString zvtCodeInWords(int code)
{
    constexpr int lastOfBanks = 0x63;
    const QString shown = QString::number(code, 16).toUpper().rightJustified(2, u'0');
    switch (code) {
    case zvt::CancelledOnTerminal:
        return QObject::tr("It was cancelled.");
    case zvt::WrongCurrency:
        return QObject::tr("The card terminal does not work in this shop's currency.");
    case zvt::AlreadyReversed:
        return QObject::tr("The terminal says that this payment has been reversed already.");
    case zvt::PleaseWait:
    case zvt::NotReady:
        return QObject::tr("The card terminal is busy. Finish what it shows, and try again.");
    case 0x64:
    case 0x65:
    case 0x72:
        return QObject::tr("The card could not be read.");
    case 0x78:
        return QObject::tr("The card has expired.");
    case 0x7d:
    case 0x9b:
    case 0xa1:
    case 0xa3:
        return QObject::tr("The terminal cannot reach the bank.");
    default:
        return (code <= lastOfBanks ? QObject::tr("The card was declined (%1).")
                                    : QObject::tr("The terminal refused it (%1)."))
            .arg(shown);
    }
}

} // namespace evertill
