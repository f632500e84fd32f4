#pragma once

#include "models/shop/setup/FirstSteps.h"
#include "models/shop/staff/Staff.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Shows FirstSteps to an owner, until each is done or skipped.
class Checklist : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    /// How many steps are done or skipped.
    Q_PROPERTY(int settled READ settled NOTIFY changed)
    /// A State for each Step.
    Q_PROPERTY(QList<int> states READ states NOTIFY changed)

public:
    /// As in FirstSteps.
    enum Step { Products, People, Printer, BackupFolder, TestSale };
    Q_ENUM(Step)
    enum State { ToDo, Done, Skipped };
    Q_ENUM(State)

    Checklist(Replica &replica, const Staff &staff);

    bool isOpen() const { return m_states.has_value(); }
    int settled() const { return FirstSteps::count - int(states().count(ToDo)); }
    QList<int> states() const;

    Q_INVOKABLE void refresh();
    // Both give the problem, if there is one.
    Q_INVOKABLE QString setSkipped(int step, bool isSkipped);
    Q_INVOKABLE QString finish();

signals:
    void changed();

private:
    Replica &m_replica;
    std::optional<FirstSteps::States> m_states;
};

} // namespace evertill
