#pragma once

#include "tests/support/Programs.h"

#include <QDir>

namespace evertill {

/// Works the service of one data folder through evertill-server's commands, and stops it at the end, since it outlives
/// whatever starts it.
class ServiceGuard
{
public:
    explicit ServiceGuard(QString folder) : m_folder(std::move(folder)) {}
    ~ServiceGuard()
    {
        std::ignore = attempt([this] { run({"service", "stop"}); });
    }
    Q_DISABLE_COPY_MOVE(ServiceGuard)

    Finished run(const QStringList &arguments) const
    {
        return runProgram(QStringList{programPath("evertill-server"), "--data", m_folder, "--json"} + arguments);
    }
    QString status(const QString &field) const { return run({"service", "status"}).field(field); }
    QStringList backups() const { return QDir(status("backups")).entryList({"*.dump"}); }
    /// As a power cut would.
    void kill() const;

private:
    QString m_folder;
};

} // namespace evertill
