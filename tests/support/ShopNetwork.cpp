#include "tests/support/ShopNetwork.h"

#include <unistd.h>

namespace evertill {

namespace {

QStringList inNewNamespace()
{
    return QStringList{"unshare", "--net"} + (::geteuid() == 0 ? QStringList() : QStringList{"--map-root-user"});
}

} // namespace

ShopNetwork::Computer::Computer(const QStringList &launcher)
    : m_holder(startProgram(launcher + QStringList{"sh", "-c", "echo; exec cat"}))
{
    if (!m_holder->waitForReadyRead(patienceMs))
        refuse(ErrorCode::Denied, "No namespace was made: " + m_holder->readAllStandardError());
}

ShopNetwork::Computer::~Computer()
{
    m_holder->closeWriteChannel();
    m_holder->waitForFinished(patienceMs);
}

QStringList ShopNetwork::Computer::command(const QStringList &words) const
{
    return QStringList{"nsenter", "--target", QString::number(m_holder->processId()), "--net"}
           + (::geteuid() == 0 ? QStringList() : QStringList{"--user", "--preserve-credentials"}) + words;
}

void ShopNetwork::Computer::setAddress(const QString &address) const
{
    ip("address flush dev eth0");
    ip("address add " + address + "/24 dev eth0");
}

void ShopNetwork::Computer::ip(const QString &words) const
{
    if (const Finished done = runProgram(command(QStringList{"ip"} + words.split(u' '))); done.status != 0)
        refuse(ErrorCode::Denied, "ip " + words + ": " + done.messages);
}

bool ShopNetwork::isAllowed()
{
    return runProgram(inNewNamespace() << "true").status == 0;
}

ShopNetwork::ShopNetwork() : m_switch(inNewNamespace())
{
    m_switch.ip("link add switch0 up type bridge mcast_snooping 0");
}

ShopNetwork::Computer &ShopNetwork::plugIn(const QString &address)
{
    Computer &computer = m_computers.emplace_back(m_switch.command({"unshare", "--net"}));
    const QString port = "port" + QString::number(m_computers.size());
    m_switch.ip(QString("link add %1 type veth peer name eth0 netns %2").arg(port).arg(computer.m_holder->processId()));
    m_switch.ip("link set " + port + " up master switch0");
    computer.ip("link set lo up");
    computer.ip("link set eth0 up");
    computer.setAddress(address);
    return computer;
}

} // namespace evertill
