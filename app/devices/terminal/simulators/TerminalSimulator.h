#pragma once

#include "models/shop/terminals/CardTerminal.h"

#include <QSslSocket>
#include <QThread>

#include <atomic>
#include <mutex>

namespace evertill {

/// A card terminal in software, on loopback, for the demo and the tests. It has threads of its own, and every call is
/// safe from any other. It is written from the same reading of the specifications as the drivers.
class TerminalSimulator
{
public:
    enum class Customer { Pays, IsDeclined, Cancels, Waits };
    enum class Fault { None, Drop, Late, Garble, LargerAmount, SmallerAmount };

    struct Options
    {
        Customer customer = Customer::Pays;
        /// How long the customer takes.
        std::chrono::milliseconds delay{0};
        /// Added if the till offers that.
        Money tip;
        /// What the card has, if that is not enough for everything.
        std::optional<Money> funds;
        bool wantsSignature = false;

        // The quirks of real terminals. The first four are ZVT's.
        bool printsLatin = false;
        bool printsBlocks = false;
        bool addsUnaskedTags = false;
        bool keepsUnacknowledged = false;
        bool printsNothing = false;
        bool ignoresAbort = false;
        /// It cannot say what its last result was.
        bool forgets = false;
        /// It approves a part, although the till has not allowed that.
        bool forcesPart = false;

        /// Asked before each message that it sends and after each that it gets, with a count of those.
        std::function<Fault(int step)> fault;
        std::chrono::milliseconds lateness{1000};
    };

    /// Throws a Refusal. A port of 0 is any free one.
    static std::unique_ptr<TerminalSimulator> start(QStringView protocol, const Currency &currency, quint16 port = 0);
    virtual ~TerminalSimulator() = default;
    Q_DISABLE_COPY_MOVE(TerminalSimulator)

    /// With which a till reaches it.
    virtual TerminalSettings settings() const = 0;
    /// The count of steps starts again.
    void setOptions(const Options &options);
    int steps() const { return m_steps; }
    /// What it has charged and not given back, since it was made. It waits until no exchange is under way.
    Money charged() const;
    /// As by its own keys.
    void chargeByHand(Money amount);

protected:
    struct Booking
    {
        /// Negative for a refund.
        Money amount;
        int number = 0;
        /// For money that goes back to a payment: that one's number.
        int originalNumber = 0;
        bool isSettled = false;
    };

    /// One connection. Its calls throw a Refusal once that has ended.
    class Line
    {
    public:
        Line(TerminalSimulator &owner, qintptr descriptor);

        QSslSocket &socket() { return m_socket; }
        /// Acts on a drop or a delay by itself, and gives any other fault.
        Fault step();
        void send(const QByteArray &bytes);
        /// Adds whatever comes within a moment.
        void receive(QByteArray &buffer);
        /// Until the customer is done. False if `isAborted` says so first.
        bool awaitCustomer(const std::function<bool()> &isAborted);

    private:
        TerminalSimulator &m_owner;
        QSslSocket m_socket;
    };

    explicit TerminalSimulator(Currency currency) : m_currency(std::move(currency)) {}

    virtual void serve(Line &line) = 0;
    /// For the destructor of each kind.
    void stop();

    Options options() const;
    const Currency &currency() const { return m_currency; }
    QString address() const { return "127.0.0.1:" + QString::number(m_port); }
    /// What the customer's card pays of `amount`; nothing if it is declined.
    std::optional<Money> approved(Money amount, bool takesPart) const;
    static Money misstated(Money amount, Fault fault);

    // These are for use under lock().
    [[nodiscard]] std::unique_lock<std::recursive_mutex> lock() const { return std::unique_lock(m_mutex); }
    QList<Booking> &bookings() { return m_bookings; }
    int nextNumber() { return ++m_lastNumber; }
    /// What has not gone back of that payment. Nothing if there is none.
    std::optional<Money> leftOf(int number) const;
    /// Gives the day's total.
    Money settle();

private:
    void listen(quint16 port);

    Currency m_currency;
    mutable std::recursive_mutex m_mutex;
    Options m_options;
    QList<Booking> m_bookings;
    int m_lastNumber = 0;
    quint16 m_port = 0;
    std::atomic<int> m_steps = 0;
    std::atomic<int> m_lines = 0;
    std::atomic<bool> m_isStopping = false;
    std::unique_ptr<QThread> m_listener;
};

std::unique_ptr<TerminalSimulator> makeZvtSimulator(const Currency &currency);
std::unique_ptr<TerminalSimulator> makeAdyenSimulator(const Currency &currency);

} // namespace evertill
