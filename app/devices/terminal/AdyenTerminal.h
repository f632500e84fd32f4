#pragma once

#include "app/devices/terminal/NexoMessages.h"
#include "models/shop/terminals/CardTerminal.h"

namespace evertill {

/// Each request has a connection of its own, and is sent once: Qt's HTTP client would send it again by itself when a
/// connection drops.
class AdyenTerminal : public CardTerminal
{
public:
    explicit AdyenTerminal(TerminalContext context);

    QString test() override;
    TerminalResult perform(const TerminalOrder &order, const Remember &remember) override;
    TerminalResult recover(const TerminalOrder &order, const QJsonObject &note) override;
    Money endDay() override;

private:
    struct Request
    {
        /// "Payment"
        QString category;
        QJsonObject body;
        QString serviceId;
        /// Called once the terminal has proved who it is, just before the request goes.
        std::function<void()> beforeSending;
        /// Set for one that may wait for a customer or a bank.
        bool isSlow = false;
    };

    /// Gives the body of the response.
    QJsonValue exchange(const Request &request);
    QJsonValue unseal(const QByteArray &body, const Request &request) const;
    Request requestFor(const TerminalOrder &order) const;
    /// `reference` is a MessageReference.
    void abort(const QJsonObject &reference);
    TerminalResult askStatus(const TerminalOrder &order, const QJsonObject &note);
    QString newServiceId() const;

    TerminalContext m_context;
    nexo::SharedKey m_key;
};

} // namespace evertill
