#include "app/devices/terminal/NexoResults.h"

#include "app/devices/terminal/NexoMessages.h"

#include <QJsonArray>
#include <QUrlQuery>

namespace evertill::nexo {

namespace {

QString formField(const QJsonValue &form, const QString &name)
{
    return QUrlQuery(form.toString().replace(u'+', "%20")).queryItemValue(name, QUrl::FullyDecoded);
}

QStringList linesOf(const QJsonValue &receipt)
{
    QStringList lines;
    for (const auto &line : receipt[u"OutputContent"][u"OutputText"].toArray()) {
        const QJsonValue text = line[u"Text"];
        // No sale holds a customer's details.
        if (!formField(text, "key").contains("holdername", Qt::CaseInsensitive))
            lines << formField(text, "name") + "  " + formField(text, "value");
    }
    return storableSlip(lines);
}

void addSlips(TerminalResult &result, const QJsonValue &response)
{
    for (const auto &receipt : response[u"PaymentReceipt"].toArray()) {
        if (receipt[u"DocumentQualifier"] == "CustomerReceipt")
            result.record.slip = linesOf(receipt);
        else if (receipt[u"RequiredSignatureFlag"].toVariant().toBool())
            result.slipToSign = linesOf(receipt);
    }
}

} // namespace

QString failureInWords(const QJsonValue &status)
{
    const QString condition = status[u"ErrorCondition"].toString();
    if (condition == u"Aborted" || condition == u"Cancel")
        return QObject::tr("It was cancelled.");
    if (condition == u"Busy")
        return QObject::tr("The card terminal is busy. Finish what it shows, and try again.");
    if (condition == u"UnreachableHost")
        return QObject::tr("The terminal cannot reach the bank.");
    const QJsonValue more = status[u"AdditionalResponse"];
    const QString reason =
        storableSlip({formField(more, "refusalReason"), formField(more, "message"), condition}).value(0);
    return (QStringList{"Refusal", "InvalidCard", "WrongPIN"}.contains(condition)
                ? QObject::tr("The card was declined (%1).")
                : QObject::tr("The terminal refused it (%1)."))
        .arg(reason);
}

TerminalResult resultOf(const QJsonValue &response, const TerminalOrder &order, const Currency &currency,
                        const QString &terminalId)
{
    const QString verdict = response[u"Response"][u"Result"].toString();
    if (verdict == u"Failure")
        return {TerminalResult::NotPaid, failureInWords(response[u"Response"])};

    const QJsonValue amounts = response[u"PaymentResult"][u"AmountsResp"];
    const QJsonValue stated = amounts.isObject() ? amounts[u"AuthorizedAmount"] : response[u"ReversedAmount"];
    const bool isPlainReversal = order.paysBack && stated.isUndefined() && verdict == u"Success";
    const std::optional<Money> charged = isPlainReversal ? order.amount : amountOf(stated, currency);
    const std::optional<Money> tip =
        amounts[u"TipAmount"].isUndefined() ? Money() : amountOf(amounts[u"TipAmount"], currency);
    if ((verdict != u"Success" && verdict != u"Partial") || !charged || !tip)
        return {TerminalResult::Unknown, QObject::tr("The card terminal's answer could not be understood.")};

    constexpr qsizetype longestId = 60;
    const QJsonValue transaction = response[u"POIData"][u"POITransactionID"];
    const QString id = transaction[u"TransactionID"].toString().left(longestId);
    const QJsonValue card = response[u"PaymentResult"][u"PaymentInstrumentData"][u"CardData"];
    // After the point stands the reference that Adyen's own lists have.
    TerminalResult result{
        .verdict = TerminalResult::Paid,
        .record = {adyenProtocol.toString(), terminalId, id, transaction[u"TimeStamp"].toString().left(longestId),
                   id.section(u'.', -1).left(40),
                   cardInWords(card[u"PaymentBrand"].toString(), card[u"MaskedPan"].toString()), *charged},
        .tip = *tip};
    addSlips(result, response);
    const bool isLess = *charged != order.amount && *charged - *tip < order.amount;
    if (!order.isMetBy(*charged, *tip) || (isLess && verdict != u"Partial")
        || amounts[u"Currency"].toString(currency.code) != currency.code)
        std::tie(result.verdict, result.message) =
            std::tuple(TerminalResult::Unknown, QObject::tr("The terminal's last result is for another amount."));
    return result;
}

std::optional<Money> totalOf(const QJsonValue &response, const Currency &currency)
{
    const QMap<QString, int> signs{{"Debit", 1}, {"ReverseCredit", 1}, {"Credit", -1}, {"ReverseDebit", -1}};
    Money total;
    for (const auto &group : response[u"TransactionTotals"].toArray()) {
        for (const auto &each : group[u"PaymentTotals"].toArray()) {
            const std::optional<Money> amount = amountOf(each[u"TransactionAmount"], currency);
            if (!amount || std::max(total, -total) > currency.largestAmount())
                return std::nullopt;
            total.minor += signs.value(each[u"TransactionType"].toString()) * amount->minor;
        }
    }
    return total;
}

} // namespace evertill::nexo
