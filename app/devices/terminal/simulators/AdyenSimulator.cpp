#include "app/devices/terminal/NexoMessages.h"
#include "app/devices/terminal/simulators/MadeUpCertificate.h"
#include "app/devices/terminal/simulators/TerminalSimulator.h"

#include <QJsonArray>
#include <QSet>

namespace evertill {

namespace {

class AdyenSimulator : public TerminalSimulator
{
public:
    explicit AdyenSimulator(const Currency &currency) : TerminalSimulator(currency) {}
    ~AdyenSimulator() override { stop(); }
    Q_DISABLE_COPY_MOVE(AdyenSimulator)

    TerminalSettings settings() const override
    {
        return {adyenProtocol.toString(), address(), passphrase, ownId, keyId, 1, m_certificate.root};
    }

protected:
    void serve(Line &line) override
    {
        constexpr int handshakeMs = 5000;
        line.step();
        line.socket().setSslConfiguration(m_certificate.tls);
        line.socket().startServerEncryption();
        if (!line.socket().waitForEncrypted(handshakeMs))
            return;
        QByteArray received;
        std::optional<nexo::HttpMessage> post;
        while (!(post = nexo::HttpMessage::parse(received, false)))
            line.receive(received);
        // A request that is late may find that its till has gone, and is then lost with the connection.
        if (line.step() == Fault::Late) {
            line.receive(received);
            line.receive(received);
        }
        const QJsonValue request = m_key.open(post->body).value_or(QJsonObject()).value(u"SaleToPOIRequest");
        QJsonObject header = request[u"MessageHeader"].toObject();
        const QString category = header.value(u"MessageCategory").toString();
        header.insert(u"MessageType", "Response");
        QJsonObject response = header.value(u"POIID") == ownId
                                   ? respond(line, category, request[category + "Request"], header)
                                   : QJsonObject();
        const Fault fault = line.step();
        if (const QJsonValue stated = response.value(u"PaymentResult")[u"AmountsResp"][u"AuthorizedAmount"];
            stated.isObject() && (fault == Fault::LargerAmount || fault == Fault::SmallerAmount))
            response.insert(u"PaymentResult",
                            paymentResult(misstated(currency().fromStored(stated[u"#"].toString()), fault), {}));
        QByteArray body =
            category == u"Abort" ? QByteArray()
            : response.isEmpty()
                ? R"({"SaleToPOIRequest":{"EventNotification":{"EventToNotify":"Reject"}}})"
                : m_key.seal(
                    {{"SaleToPOIResponse", QJsonObject{{"MessageHeader", header}, {category + "Response", response}}}});
        if (fault == Fault::Garble && !body.isEmpty())
            body[body.size() / 2] ^= 0x01;
        line.send("HTTP/1.1 200 OK\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
        for (;;)
            line.receive(received);
    }

private:
    static constexpr auto ownId = "V400m-000000001";
    static constexpr auto keyId = "simulated";
    static constexpr auto passphrase = "simulated passphrase";

    static QJsonObject success() { return {{"Response", QJsonObject{{"Result", "Success"}}}}; }
    static QJsonObject refusal(const QString &condition)
    {
        return {{"Response", QJsonObject{{"Result", "Failure"},
                                         {"ErrorCondition", condition},
                                         {"AdditionalResponse", "refusalReason=Not+enough%20balance"}}}};
    }
    QJsonValue written(Money amount) const { return nexo::number(currency().toString(amount)); }

    QJsonObject respond(Line &line, const QString &category, const QJsonValue &request, const QJsonObject &header)
    {
        if (category == u"Payment" || category == u"Reversal")
            return transact(line, category, request, header);
        const auto held = lock();
        const QString named = request[u"MessageReference"][u"ServiceID"].toString();
        QJsonObject response = success();
        if (category == u"Abort") {
            m_aborted << named;
        } else if (category == u"Reconciliation") {
            const Money total = settle();
            const QJsonObject sum{{"TransactionType", total < Money() ? "Credit" : "Debit"},
                                  {"TransactionAmount", written(std::max(total, -total))}};
            response.insert(u"TransactionTotals", QJsonArray{QJsonObject{{"PaymentTotals", QJsonArray{sum}}}});
        } else if (category == u"TransactionStatus") {
            if (options().forgets || !m_results.contains(named))
                return refusal(named == m_running  ? "InProgress"
                               : options().forgets ? "UnavailableService"
                                                   : "NotFound");
            response.insert(u"RepeatedMessageResponse", m_results.value(named));
        }
        return response;
    }

    /// It goes on to its end, whatever becomes of the connection.
    QJsonObject transact(Line &line, const QString &category, const QJsonValue &request, const QJsonObject &header)
    {
        const QString id = header.value(u"ServiceID").toString();
        auto held = lock();
        if (!m_running.isEmpty() || m_results.contains(id))
            return refusal(m_running.isEmpty() ? "NotAllowed" : "Busy");
        m_running = id;
        held.unlock();
        const bool isThere = line.awaitCustomer([&] {
            const auto briefly = lock();
            return m_aborted.contains(id) && !options().ignoresAbort;
        });
        held.lock();
        m_running.clear();
        QJsonObject response = !isThere ? refusal("Aborted") : category == u"Payment" ? pay(request) : reverse(request);
        m_results.insert(id, {{"MessageHeader", header},
                              {"RepeatedResponseMessageBody", QJsonObject{{category + "Response", response}}}});
        return response;
    }

    QJsonObject pay(const QJsonValue &request)
    {
        const QString wishes = request[u"SaleData"][u"SaleToAcquirerData"].toString();
        const Money asked =
            nexo::amountOf(request[u"PaymentTransaction"][u"AmountsReq"][u"RequestedAmount"], currency())
                .value_or(Money());
        const std::optional<Money> paid = approved(asked, wishes.contains("AllowPartialAuthorisation"));
        if (!paid)
            return refusal("Refusal");
        const Money tip = wishes.contains("AskGratuity") ? options().tip : Money();
        QJsonObject response = book(request[u"PaymentData"][u"PaymentType"] == "Refund" ? -*paid : *paid + tip, 0);
        response.insert(u"PaymentResult", paymentResult(*paid + tip, tip));
        if (*paid < asked)
            response.insert(u"Response", QJsonObject{{"Result", "Partial"}});
        return response;
    }

    QJsonObject reverse(const QJsonValue &request)
    {
        const int number = request[u"OriginalPOITransaction"][u"POITransactionID"][u"TransactionID"]
                               .toString()
                               .section(u'R', -1)
                               .toInt();
        const auto original = std::ranges::find(bookings(), number, &Booking::number);
        if (original == bookings().end())
            return refusal("NotFound");
        const Money amount = nexo::amountOf(request[u"ReversedAmount"], currency()).value_or(original->amount);
        return amount > leftOf(number) || approved(amount, false) != amount ? refusal("Refusal")
                                                                            : book(-amount, number);
    }

    QJsonObject paymentResult(Money amount, Money tip) const
    {
        return {{"AmountsResp", QJsonObject{{"AuthorizedAmount", written(amount)},
                                            {"TipAmount", written(tip)},
                                            {"Currency", currency().code}}},
                {"PaymentInstrumentData",
                 QJsonObject{{"CardData", QJsonObject{{"PaymentBrand", "Visa"}, {"MaskedPan", "411111 **** 1111"}}}}}};
    }

    QJsonObject book(Money amount, int originalNumber)
    {
        bookings() << Booking{amount, nextNumber(), originalNumber};
        QJsonObject response = success();
        response.insert(
            u"POIData",
            QJsonObject{{"POITransactionID",
                         QJsonObject{{"TransactionID", QString("simulated.PSPR%1").arg(bookings().last().number)},
                                     {"TimeStamp", formatInstant(Environment::system().clock.now())}}}});
        QJsonArray lines;
        for (const QString &text : QStringList{"name=CARDHOLDER%20COPY&key=cardholderHeader", "key=filler",
                                               "name=Card&value=411111%2a%2a%2a%2a%2a%2a1111&key=pan",
                                               "name=Name&value=A.%20Shopper&key=cardHolderName",
                                               "name=Simulated+by%20Caf%C3%A9%20Bank&key=header1",
                                               "name=TOTAL&key=totalAmount&value=" + currency().toString(amount)})
            lines.append(QJsonObject{{"Text", text}});
        QJsonArray receipts;
        for (const char *reader : {"CashierReceipt", "CustomerReceipt"})
            receipts.append(QJsonObject{{"DocumentQualifier", reader},
                                        {"RequiredSignatureFlag", options().wantsSignature},
                                        {"OutputContent", QJsonObject{{"OutputText", lines}}}});
        if (!options().printsNothing)
            response.insert(u"PaymentReceipt", receipts);
        return response;
    }

    MadeUpCertificate m_certificate = MadeUpCertificate::forName(QString(ownId) + ".test.terminal.adyen.com");
    nexo::SharedKey m_key{keyId, 1, passphrase};
    // By their ServiceID, and under lock().
    QString m_running;
    QSet<QString> m_aborted;
    QHash<QString, QJsonObject> m_results;
};

} // namespace

std::unique_ptr<TerminalSimulator> makeAdyenSimulator(const Currency &currency)
{
    return std::make_unique<AdyenSimulator>(currency);
}

} // namespace evertill
