#include "app/devices/terminal/simulators/TerminalSimulator.h"

#include <QDeadlineTimer>
#include <QTcpServer>

#include <future>
#include <list>

namespace evertill {

namespace {

constexpr int momentMs = 5;

class DescriptorServer : public QTcpServer
{
public:
    QList<qintptr> takeArrivals() { return std::exchange(m_arrivals, {}); }

protected:
    void incomingConnection(qintptr descriptor) override { m_arrivals << descriptor; }

private:
    QList<qintptr> m_arrivals;
};

[[noreturn]] void endLine()
{
    refuse(ErrorCode::Unreachable, {});
}

} // namespace

std::unique_ptr<TerminalSimulator> TerminalSimulator::start(QStringView protocol, const Currency &currency,
                                                            quint16 port)
{
    if (protocol != zvtProtocol && protocol != adyenProtocol)
        refuse(ErrorCode::Invalid, QObject::tr("A terminal is zvt or adyen."));
    auto simulator = protocol == zvtProtocol ? makeZvtSimulator(currency) : makeAdyenSimulator(currency);
    simulator->listen(port);
    return simulator;
}

void TerminalSimulator::listen(quint16 port)
{
    const auto bound = std::make_shared<std::promise<quint16>>();
    m_listener.reset(QThread::create([this, port, bound] {
        DescriptorServer server;
        bound->set_value(server.listen(QHostAddress::LocalHost, port) ? server.serverPort() : 0);
        std::list<std::unique_ptr<QThread>> threads;
        while (!m_isStopping && server.isListening()) {
            server.waitForNewConnection(10 * momentMs);
            for (const qintptr descriptor : server.takeArrivals()) {
                ++m_lines;
                threads.emplace_back(QThread::create([this, descriptor] {
                    Line line(*this, descriptor);
                    std::ignore = attempt([&] { serve(line); });
                    line.socket().abort();
                    --m_lines;
                }));
                threads.back()->start();
            }
            threads.remove_if([](const auto &each) { return each->wait(0); });
        }
        for (const auto &thread : threads)
            thread->wait();
    }));
    m_listener->start();
    m_port = bound->get_future().get();
    if (m_port == 0)
        refuse(ErrorCode::Unavailable, QObject::tr("The port %1 is in use.").arg(port));
}

void TerminalSimulator::stop()
{
    m_isStopping = true;
    if (m_listener)
        m_listener->wait();
}

void TerminalSimulator::setOptions(const Options &options)
{
    const auto held = lock();
    m_options = options;
    m_steps = 0;
}

TerminalSimulator::Options TerminalSimulator::options() const
{
    const auto held = lock();
    return m_options;
}

Money TerminalSimulator::charged() const
{
    using namespace std::chrono_literals;
    for (const QDeadlineTimer end(30s); m_lines > 0 && !end.hasExpired();)
        QThread::msleep(1);
    const auto held = lock();
    Money sum;
    for (const Booking &booking : m_bookings)
        sum += booking.amount;
    return sum;
}

void TerminalSimulator::chargeByHand(Money amount)
{
    const auto held = lock();
    m_bookings << Booking{amount, nextNumber()};
}

std::optional<Money> TerminalSimulator::leftOf(int number) const
{
    std::optional<Money> left;
    for (const Booking &booking : m_bookings) {
        if (number != 0 && (booking.number == number || booking.originalNumber == number))
            left = left.value_or(Money()) + booking.amount;
    }
    return left;
}

Money TerminalSimulator::settle()
{
    Money sum;
    for (Booking &booking : m_bookings)
        sum += std::exchange(booking.isSettled, true) ? Money() : booking.amount;
    return sum;
}

std::optional<Money> TerminalSimulator::approved(Money amount, bool takesPart) const
{
    const Options now = options();
    const Money most = std::min(amount, now.funds.value_or(amount));
    if (now.customer == Customer::IsDeclined || (most < amount && !takesPart && !now.forcesPart))
        return std::nullopt;
    return most;
}

Money TerminalSimulator::misstated(Money amount, Fault fault)
{
    return amount
           + Money{fault == Fault::LargerAmount                        ? 1
                   : fault == Fault::SmallerAmount && amount > Money() ? -1
                                                                       : 0};
}

TerminalSimulator::Line::Line(TerminalSimulator &owner, qintptr descriptor) : m_owner(owner)
{
    m_socket.setSocketDescriptor(descriptor);
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
}

TerminalSimulator::Fault TerminalSimulator::Line::step()
{
    const Options options = m_owner.options();
    const int number = m_owner.m_steps++;
    const Fault fault = options.fault ? options.fault(number) : Fault::None;
    if (fault == Fault::Drop)
        endLine();
    if (fault == Fault::Late)
        QThread::msleep(options.lateness.count());
    return fault;
}

void TerminalSimulator::Line::send(const QByteArray &bytes)
{
    if (m_socket.state() != QAbstractSocket::ConnectedState)
        endLine();
    m_socket.write(bytes);
    while (m_socket.bytesToWrite() + m_socket.encryptedBytesToWrite() > 0 && m_socket.flush()) {
    }
}

void TerminalSimulator::Line::receive(QByteArray &buffer)
{
    if (m_socket.bytesAvailable() == 0 && (m_owner.m_isStopping || m_socket.state() != QAbstractSocket::ConnectedState))
        endLine();
    if (m_socket.bytesAvailable() > 0 || m_socket.waitForReadyRead(momentMs))
        buffer += m_socket.readAll();
}

bool TerminalSimulator::Line::awaitCustomer(const std::function<bool()> &isAborted)
{
    const QDeadlineTimer done(m_owner.options().delay);
    while (m_owner.options().customer == Customer::Waits || !done.hasExpired()) {
        if (m_owner.m_isStopping || isAborted())
            return false;
        QThread::msleep(momentMs);
    }
    return m_owner.options().customer != Customer::Cancels;
}

} // namespace evertill
