#include "app/devices/terminal/AdyenTerminal.h"

#include "app/devices/terminal/NexoResults.h"
#include "app/devices/terminal/TerminalSocket.h"

#include <QJsonArray>

namespace evertill {

AdyenTerminal::AdyenTerminal(TerminalContext context)
    : m_context(std::move(context)),
      m_key(m_context.settings.keyId, m_context.settings.keyVersion, m_context.settings.secret)
{}

/// By chance and not by count, so that a restored or copied till does not repeat one.
QString AdyenTerminal::newServiceId() const
{
    constexpr int longest = 10;
    return QString::number(m_context.environment.random.next(), 36).rightJustified(longest, u'0').last(longest);
}

QJsonValue AdyenTerminal::exchange(const Request &request)
{
    const TerminalSettings &settings = m_context.settings;
    const TerminalControls &controls = m_context.controls;
    TerminalSocket socket(settings.endpoint(), controls);
    QStringList names;
    for (const QString &subject : {settings.terminalId, QString("legacy-terminal-certificate")})
        names << subject + ".live.terminal.adyen.com" << subject + ".test.terminal.adyen.com";
    socket.encrypt(settings.authority, names);

    const QJsonObject header{
        {"ProtocolVersion", "3.0"},    {"MessageClass", "Service"},      {"MessageCategory", request.category},
        {"MessageType", "Request"},    {"ServiceID", request.serviceId}, {"SaleID", m_context.till},
        {"POIID", settings.terminalId}};
    const QByteArray sealed = m_key.seal(
        {{"SaleToPOIRequest", QJsonObject{{"MessageHeader", header}, {request.category + "Request", request.body}}}});
    if (request.beforeSending)
        request.beforeSending();
    socket.send("POST /nexo/ HTTP/1.1\r\nHost: " + settings.address.toUtf8()
                + "\r\nContent-Type: application/json\r\nConnection: close\r\nContent-Length: "
                + QByteArray::number(sealed.size()) + "\r\n\r\n" + sealed);

    QDeadlineTimer deadline(request.isSlow ? controls.patiently : 2 * controls.promptly);
    bool isCancelling = false;
    for (QByteArray received;; socket.receive(received, deadline)) {
        if (const auto reply = nexo::HttpMessage::parse(received, socket.isClosed()))
            return request.category == u"Abort" ? QJsonValue() : unseal(reply->body, request);
        if (request.isSlow && controls.isCancelled() && !std::exchange(isCancelling, true)) {
            abort(
                {{"MessageCategory", request.category}, {"SaleID", m_context.till}, {"ServiceID", request.serviceId}});
            deadline = QDeadlineTimer(2 * controls.promptly);
        }
    }
}

QJsonValue AdyenTerminal::unseal(const QByteArray &body, const Request &request) const
{
    const std::optional<QJsonObject> opened = m_key.open(body);
    const QJsonObject message = opened.value_or(nexo::fromText(body));
    // A terminal that cannot read a request says so in the clear.
    if (message.value(u"SaleToPOIRequest")[u"EventNotification"][u"EventToNotify"] == "Reject"
        || (!opened && message.contains(u"errors")))
        refuse(ErrorCode::Denied, QObject::tr("The card terminal has rejected the till's message. Check the terminal's "
                                              "id and the shared key in Settings."));
    const QJsonValue response = message.value(u"SaleToPOIResponse");
    if (!opened || response[u"MessageHeader"][u"ServiceID"] != request.serviceId
        || !response[request.category + "Response"].isObject())
        refuseGarbled();
    return response[request.category + "Response"];
}

void AdyenTerminal::abort(const QJsonObject &reference)
{
    // It has no answer of its own. The payment's tells whether it came in time.
    std::ignore = attempt([&] {
        exchange({"Abort", {{"AbortReason", "MerchantAbort"}, {"MessageReference", reference}}, newServiceId()});
    });
}

QString AdyenTerminal::test()
{
    const QJsonValue status = exchange({"Diagnosis", {{"HostDiagnosisFlag", false}}, newServiceId()})[u"Response"];
    if (status[u"Result"] != "Success")
        refuse(ErrorCode::Unavailable, nexo::failureInWords(status));
    return m_context.settings.terminalId;
}

AdyenTerminal::Request AdyenTerminal::requestFor(const TerminalOrder &order) const
{
    const Currency &currency = m_context.currency;
    const QString serviceId = newServiceId();
    const auto saleData = [&](const QString &options) {
        return QJsonObject{
            {"SaleToAcquirerData", options},
            {"SaleTransactionID", QJsonObject{{"TransactionID", m_context.till + u'-' + serviceId},
                                              {"TimeStamp", formatInstant(m_context.environment.clock.now())}}}};
    };
    const QJsonValue amount = nexo::number(currency.toString(order.amount));
    const TerminalRecord &original = order.original;
    if (order.paysBack && original.protocol == adyenProtocol && !original.transaction.isEmpty()) {
        QJsonObject body{{"ReversalReason", "MerchantCancel"},
                         {"OriginalPOITransaction",
                          QJsonObject{{"POIID", original.terminalId},
                                      {"POITransactionID", QJsonObject{{"TransactionID", original.transaction},
                                                                       {"TimeStamp", original.time}}}}},
                         {"SaleData", saleData("tenderOption=ReceiptHandler&currency=" + currency.code)}};
        if (order.amount != original.charged)
            body.insert(u"ReversedAmount", amount);
        return {"Reversal", body, serviceId};
    }
    QJsonObject amounts{{"Currency", currency.code}, {"RequestedAmount", amount}};
    if (order.cashback > Money())
        amounts.insert(u"CashBackAmount", nexo::number(currency.toString(order.cashback)));
    QJsonObject body{
        {"SaleData", saleData(QString("tenderOption=ReceiptHandler") + (order.offersTip ? ",AskGratuity" : "")
                              + (order.takesPart ? ",AllowPartialAuthorisation" : ""))},
        {"PaymentTransaction", QJsonObject{{"AmountsReq", amounts}}}};
    if (order.paysBack)
        body.insert(u"PaymentData", QJsonObject{{"PaymentType", "Refund"}});
    return {"Payment", body, serviceId};
}

TerminalResult AdyenTerminal::perform(const TerminalOrder &order, const Remember &remember)
{
    Request request = requestFor(order);
    const QJsonObject note{{"terminal_id", m_context.settings.terminalId},
                           {"sent_at", formatInstant(m_context.environment.clock.now())},
                           {"reference", QJsonObject{{"MessageCategory", request.category},
                                                     {"SaleID", m_context.till},
                                                     {"ServiceID", request.serviceId}}}};
    request.isSlow = true;
    request.beforeSending = [&] {
        checkNotCancelled(m_context.controls);
        remember(note);
        m_context.controls.show(order.paysBack ? QObject::tr("The terminal is working…")
                                               : QObject::tr("Waiting for the card…"));
    };
    const Result<QJsonValue> response = attempt([&] { return exchange(request); });
    // That comes from a terminal with the right certificate, and means that it has done nothing.
    if (!response && response.error().code == ErrorCode::Denied)
        return {.verdict = TerminalResult::NotPaid, .message = response.error().message, .isUnreachable = true};
    const TerminalResult result =
        nexo::resultOf(must(response), order, m_context.currency, m_context.settings.terminalId);
    return result.verdict == TerminalResult::Unknown ? recover(order, note) : result;
}

TerminalResult AdyenTerminal::recover(const TerminalOrder &order, const QJsonObject &note)
{
    if (note.value(u"terminal_id") != m_context.settings.terminalId)
        return {TerminalResult::Unknown, QObject::tr("Another terminal now answers at that address.")};
    return withRetries(m_context.controls, [&] { return askStatus(order, note); });
}

TerminalResult AdyenTerminal::askStatus(const TerminalOrder &order, const QJsonObject &note)
{
    const TerminalControls &controls = m_context.controls;
    const QJsonObject reference = note.value(u"reference").toObject();
    const QJsonObject body{{"ReceiptReprintFlag", true},
                           {"DocumentQualifier", QJsonArray{"CashierReceipt", "CustomerReceipt"}},
                           {"MessageReference", reference}};
    bool wasMissing = false;
    for (const QDeadlineTimer end(controls.patiently); !end.hasExpired(); pauseFor(controls.promptly / 5, controls)) {
        const QJsonValue status = exchange({"TransactionStatus", body, newServiceId()});
        const QJsonValue repeated = status[u"RepeatedMessageResponse"];
        const QString condition = status[u"Response"][u"ErrorCondition"].toString();
        if (status[u"Response"][u"Result"] == "Success"
            && repeated[u"MessageHeader"][u"ServiceID"].toString(reference.value(u"ServiceID").toString())
                   == reference.value(u"ServiceID").toString())
            return nexo::resultOf(
                repeated[u"RepeatedResponseMessageBody"][reference.value(u"MessageCategory").toString() + "Response"],
                order, m_context.currency, m_context.settings.terminalId);
        // The request may still be on its way.
        if (condition == u"NotFound" && !std::exchange(wasMissing, true)) {
            abort(reference);
            continue;
        }
        // A terminal forgets in time, and a restored till may ask about a payment of long ago.
        const auto age = m_context.environment.clock.now() - parseInstant(note.value(u"sent_at").toString());
        if (condition == u"NotFound" && std::chrono::abs(age) < std::chrono::hours(1))
            return {TerminalResult::NotPaid,
                    QObject::tr("It broke off, and the terminal says that it did not go through.")};
        if (condition != u"InProgress")
            break;
        controls.show(QObject::tr("The customer is using the terminal…"));
        if (controls.isCancelled())
            abort(reference);
    }
    return {TerminalResult::Unknown, QObject::tr("The terminal cannot say what became of it.")};
}

Money AdyenTerminal::endDay()
{
    const QJsonValue response =
        exchange({"Reconciliation", {{"ReconciliationType", "SaleReconciliation"}}, newServiceId(), {}, true});
    if (response[u"Response"][u"Result"] != "Success")
        refuse(ErrorCode::Unavailable, nexo::failureInWords(response[u"Response"]));
    const std::optional<Money> total = nexo::totalOf(response, m_context.currency);
    if (!total)
        refuse(ErrorCode::BadReply, QObject::tr("The terminal gave no total."));
    return *total;
}

} // namespace evertill
