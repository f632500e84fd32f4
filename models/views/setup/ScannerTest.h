#pragma once

#include "models/shop/selling/ScanChoice.h"
#include "models/views/common/TextListModel.h"
#include "sync/replica/database/Replica.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Says what the till makes of a scan. While it is open, scans come here and ring nothing.
class ScannerTest : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen WRITE setOpen NOTIFY changed)
    Q_PROPERTY(evertill::TextListModel *findings READ findings CONSTANT)

public:
    explicit ScannerTest(Replica &replica) : m_replica(replica) {}

    bool isOpen() const { return m_isOpen; }
    void setOpen(bool isOpen);
    TextListModel *findings() { return &m_findings; }

    /// `code` is the reading that the till has chosen. Says whether it could be rung, or is a receipt's.
    bool scan(const Keystrokes &keys, const QString &code);

signals:
    void changed();

private:
    Replica &m_replica;
    bool m_isOpen = false;
    TextListModel m_findings;
};

} // namespace evertill
