#pragma once

#include "tests/support/Programs.h"

#include <list>

namespace evertill {

/// Computers on one switch, each a network namespace of its own. They have no way to this machine's network, and end
/// with this object. Its calls throw a Refusal.
class ShopNetwork
{
public:
    class Computer
    {
    public:
        explicit Computer(const QStringList &launcher);
        ~Computer();
        Q_DISABLE_COPY_MOVE(Computer)

        /// The command, made to run on this computer.
        QStringList command(const QStringList &words) const;
        /// Such as "192.168.77.2", in the place of the one that it has.
        void setAddress(const QString &address) const;

    private:
        friend class ShopNetwork;
        void ip(const QString &words) const;

        std::unique_ptr<QProcess> m_holder;
    };

    /// Some systems let nobody but root make a namespace, and some containers not even root.
    static bool isAllowed();
    ShopNetwork();

    Computer &plugIn(const QString &address);

private:
    Computer m_switch;
    std::list<Computer> m_computers;
};

} // namespace evertill
