#include "app/devices/terminal/ZvtTerminal.h"

namespace evertill {

namespace {

/// What the till has put on the disk about a command.
struct ZvtNote
{
    QString terminalId;
    bool reverses = false;
    /// The terminal's last result before it.
    std::optional<zvt::Outcome> before;
    /// The terminal said that it had none.
    bool wasEmpty = false;
    /// It had one, which could not be read.
    bool wasUnreadable = false;
    QString currency;
    /// A success that the till was about to acknowledge.
    std::optional<zvt::Outcome> stored;
    /// The terminal ended it with `06 1E`.
    bool wasAborted = false;

    static ZvtNote fromJson(const QJsonObject &json)
    {
        const auto outcome = [&](QStringView name) {
            return json.contains(name) ? std::optional(zvt::Outcome::fromJson(json.value(name).toObject()))
                                       : std::nullopt;
        };
        return {json.value(u"terminal_id").toString(),
                json.value(u"reverses").toBool(),
                outcome(u"before"),
                json.value(u"was_empty").toBool(),
                json.value(u"was_unreadable").toBool(),
                json.value(u"currency").toString(),
                outcome(u"stored"),
                json.value(u"was_aborted").toBool()};
    }
    QJsonObject toJson() const
    {
        QJsonObject json{{"terminal_id", terminalId},       {"reverses", reverses}, {"was_empty", wasEmpty},
                         {"was_unreadable", wasUnreadable}, {"currency", currency}, {"was_aborted", wasAborted}};
        if (before)
            json.insert(u"before", before->toJson());
        if (stored)
            json.insert(u"stored", stored->toJson());
        return json;
    }

    bool isInCurrency(const zvt::Outcome &outcome) const
    {
        return outcome.currency.isEmpty() || outcome.currency == currency;
    }
};

zvt::Frame commandFor(zvt::Control command, const TerminalOrder &order, const ZvtSession &session)
{
    using namespace zvt;
    constexpr int amountBytes = 6;
    if (order.amount.minor >= powerOfTen(2 * amountBytes))
        refuse(ErrorCode::Invalid, QObject::tr("That is more than the terminal can take."));
    QByteArray data = command == Authorise ? QByteArray() : session.password();
    if (command == Reverse)
        data += bitmap(ReceiptNumber, QByteArray::fromHex(order.original.reference.toLatin1()));
    data += bitmap(Amount, bcd(order.amount.minor, amountBytes)) + bitmap(CurrencyCode, session.currency());
    // The terminal chooses the scheme, and may ask for a tip.
    if (order.offersTip)
        data += bitmap(PaymentType, QByteArray::fromHex("48"));
    const QByteArray tags =
        (order.cashback > Money() ? tagged(Cashback, bcd(order.cashback.minor, amountBytes)) : QByteArray())
        + (order.takesPart ? tagged(TakesPart, "\x01") : QByteArray());
    return {command, tags.isEmpty() ? data : data + bitmap(Container, tags)};
}

/// A success need not repeat the amount, and a reversal may give it as nothing.
Money chargedBy(const zvt::Outcome &outcome, const TerminalOrder &order, bool reverses)
{
    return !outcome.amount || (reverses && outcome.amount == Money()) ? order.amount : *outcome.amount;
}

TerminalResult paidBy(const ZvtSession::Reply &reply, const TerminalOrder &order, const ZvtNote &note)
{
    const zvt::Outcome &outcome = reply.outcome.value();
    return {.verdict = TerminalResult::Paid,
            .record = {zvtProtocol.toString(), note.terminalId.isEmpty() ? outcome.terminalId : note.terminalId,
                       outcome.trace, outcome.time, outcome.receipt, outcome.card,
                       chargedBy(outcome, order, note.reverses), reply.slips.customers()},
            .tip = outcome.tip,
            .slipToSign = reply.slips.toSign()};
}

/// So that a person is asked about the amount which the terminal gave.
TerminalResult withStored(TerminalResult result, const TerminalOrder &order, const ZvtNote &note)
{
    if (result.verdict == TerminalResult::Unknown && note.stored) {
        const TerminalResult claimed = paidBy({.outcome = note.stored}, order, note);
        std::tie(result.record, result.tip) = std::tie(claimed.record, claimed.tip);
    }
    return result;
}

TerminalResult notPaidAfterBreak()
{
    return {TerminalResult::NotPaid, QObject::tr("It broke off, and the terminal says that it did not go through.")};
}

TerminalResult cannotSay()
{
    return {TerminalResult::Unknown, QObject::tr("The terminal cannot say what became of it.")};
}

/// For a last result that is a success, and newer than the command.
TerminalResult judgeSuccess(const ZvtSession::Reply &reply, const TerminalOrder &order, const ZvtNote &note)
{
    const zvt::Outcome &last = reply.outcome.value();
    const Money charged = chargedBy(last, order, note.reverses);
    if (!last.originalTrace.isEmpty() && !note.reverses)
        return note.stored && note.stored->trace == last.originalTrace ? notPaidAfterBreak() : cannotSay();
    const bool isKnown = note.stored ? last.isSameAs(*note.stored)
                                     : last.amount && !note.wasUnreadable && !(last.trace + last.receipt).isEmpty();
    const bool reversesAnother = !last.originalTrace.isEmpty() && last.originalTrace != order.original.transaction;
    if (!isKnown || reversesAnother || last.isEndOfDay || !last.hasCode || note.wasAborted || !note.isInCurrency(last))
        return cannotSay();
    // A part is known to be this payment's only if the till has seen it.
    const bool isAsStored = note.stored && chargedBy(*note.stored, order, note.reverses) == charged;
    if (charged == order.amount || (!order.paysBack && charged - last.tip == order.amount) || isAsStored)
        return paidBy(reply, order, note);
    return {TerminalResult::Unknown, QObject::tr("The terminal's last result is for another amount.")};
}

TerminalResult judgeLast(const ZvtSession::Reply &reply, const TerminalOrder &order, const ZvtNote &note)
{
    if (!reply.outcome)
        // A terminal that has been used, and repeats nothing, may be one that cannot.
        return reply.isCompleted() && note.wasEmpty && order.isFirstEver && !note.stored ? notPaidAfterBreak()
                                                                                         : cannotSay();
    const zvt::Outcome &last = *reply.outcome;
    if (note.before && last.isSameAs(*note.before) && last.code == note.before->code && last.time == note.before->time)
        return notPaidAfterBreak();
    if (last.code == 0)
        return judgeSuccess(reply, order, note);
    // The failure of a later payment would hide this one's success.
    const bool isOfThis = note.stored ? last.isSameAs(*note.stored)
                                      : last.amount.value_or(order.amount) == order.amount || last.amount == Money();
    return isOfThis ? notPaidAfterBreak() : cannotSay();
}

bool saysNo(const ZvtSession::Reply &reply)
{
    return reply.outcome && reply.outcome->code != 0;
}

bool saysYes(const ZvtSession::Reply &reply)
{
    return reply.outcome && !saysNo(reply) && (reply.outcome->hasCode || reply.isCompleted());
}

/// The terminal has completed a success that the till has stored and acknowledged.
bool isAcceptedByBoth(const ZvtSession::Reply &reply, const ZvtNote &note)
{
    return reply.isCompleted() && saysYes(reply) && note.stored;
}

int reasonCodeOf(const ZvtSession::Reply &reply)
{
    return saysNo(reply) ? reply.outcome->code : reply.abort.value_or(reply.refusal);
}

/// Nothing unless the reply to a command is a plain yes or a plain no.
std::optional<TerminalResult> judgePlainReply(const ZvtSession::Reply &reply, const TerminalOrder &order,
                                              const ZvtNote &note)
{
    if (!reply.isCompleted() && !saysYes(reply) && (!note.stored || !note.stored->hasCode))
        return TerminalResult{TerminalResult::NotPaid, zvtCodeInWords(reasonCodeOf(reply))};
    if (isAcceptedByBoth(reply, note) && chargedBy(*reply.outcome, order, note.reverses) == order.amount)
        return paidBy(reply, order, note);
    return std::nullopt;
}

/// `again` is the terminal's last result, read after `reply`.
TerminalResult judgeUnusualReply(const ZvtSession::Reply &reply, const ZvtSession::Reply &again,
                                 const TerminalOrder &order, const ZvtNote &note)
{
    const bool isAccepted = isAcceptedByBoth(reply, note);
    if (!again.outcome && isAccepted)
        return paidBy(reply, order, note);
    if (!again.outcome && saysNo(reply) && !note.stored)
        return {TerminalResult::NotPaid, zvtCodeInWords(reasonCodeOf(reply))};
    TerminalResult result = judgeLast(again, order, note);
    if (result.verdict == TerminalResult::Paid && isAccepted)
        std::tie(result.record.slip, result.slipToSign) = std::tuple(reply.slips.customers(), reply.slips.toSign());
    else if (result.verdict == TerminalResult::NotPaid && isAccepted)
        result = cannotSay();
    else if (result.verdict == TerminalResult::NotPaid && reply.outcome)
        result.message = saysYes(reply) && !note.stored
                             ? QObject::tr("The terminal answered with another amount, so the till turned that down.")
                             : zvtCodeInWords(reasonCodeOf(reply));
    return withStored(result, order, note);
}

} // namespace

TerminalResult ZvtTerminal::perform(const TerminalOrder &order, const Remember &remember)
{
    ZvtSession session(m_context);
    int code = 0;
    const TerminalRecord &original = order.original;
    if (order.paysBack && order.isSameDay && original.protocol == zvtProtocol && original.charged == order.amount
        && original.terminalId == session.terminalId() && original.reference.size() == 4) {
        TerminalResult reversed = send(session, zvt::Reverse, order, remember, code);
        if (reversed.verdict != TerminalResult::NotPaid || (code != zvt::CannotReverse && code != zvt::NotPossible))
            return reversed;
        remember({});
    }
    return send(session, order.paysBack ? zvt::Refund : zvt::Authorise, order, remember, code);
}

TerminalResult ZvtTerminal::send(ZvtSession &session, zvt::Control command, const TerminalOrder &order,
                                 const Remember &remember, int &code)
{
    const zvt::Frame frame = commandFor(command, order, session);
    const ZvtSession::Reply earlier = session.repeatLast(false);
    ZvtNote note{session.terminalId(),  command == zvt::Reverse,
                 earlier.outcome,       earlier.isCompleted() && !earlier.outcome && !earlier.wasUnreadable,
                 earlier.wasUnreadable, QString::fromLatin1(session.currency().toHex())};
    checkNotCancelled(m_context.controls);
    remember(note.toJson());
    const ZvtSession::Reply reply = session.transact(frame, [&](const zvt::Outcome &outcome) {
        if (!order.isMetBy(chargedBy(outcome, order, note.reverses), outcome.tip) || !note.isInCurrency(outcome))
            return false;
        note.stored = outcome;
        remember(note.toJson());
        return true;
    });
    code = reasonCodeOf(reply);
    if (const std::optional<TerminalResult> plain = judgePlainReply(reply, order, note))
        return *plain;
    note.wasAborted = reply.abort.has_value();
    if (note.wasAborted)
        remember(note.toJson());

    // TCP's checksum is weak, and ZVT has none. So anything unusual is read a second time.
    const ZvtSession::Reply again = session.repeatLast(!isAcceptedByBoth(reply, note));
    return judgeUnusualReply(reply, again, order, note);
}

TerminalResult ZvtTerminal::recover(const TerminalOrder &order, const QJsonObject &note)
{
    const ZvtNote noted = ZvtNote::fromJson(note);
    const auto ask = [&]() -> TerminalResult {
        ZvtSession session(m_context);
        if (session.terminalId() != noted.terminalId)
            return {TerminalResult::Unknown, QObject::tr("Another terminal now answers at that address.")};
        return judgeLast(session.repeatLast(true), order, noted);
    };
    const Result<TerminalResult> result = attempt([&] { return withRetries(m_context.controls, ask); });
    const bool hasFailed = !result && !m_context.controls.isStopped();
    return withStored(hasFailed ? TerminalResult{TerminalResult::Unknown, result.error().message} : must(result), order,
                      noted);
}

Money ZvtTerminal::endDay()
{
    ZvtSession session(m_context);
    const ZvtSession::Reply reply =
        session.transact({zvt::EndOfDay, session.password()}, [](const zvt::Outcome &) { return true; });
    const int code = reply.abort.value_or(reply.outcome ? reply.outcome->code : reply.refusal);
    if (code != 0)
        refuse(ErrorCode::Unavailable, zvtCodeInWords(code));
    if (!reply.outcome || !reply.outcome->amount)
        refuse(ErrorCode::BadReply, QObject::tr("The terminal gave no total."));
    return *reply.outcome->amount;
}

} // namespace evertill
