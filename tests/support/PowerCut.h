#pragma once

#include <QMap>
#include <QRandomGenerator>
#include <QString>

namespace evertill {

/// While it lives, SQLite's default file system is one whose power fails after some more writes and syncs. Whatever had
/// not been synced by then may be on the disk, missing, or torn between sectors. Only for one thread, and for databases
/// that are opened after it is made and closed before leaveDisk().
class PowerCut
{
public:
    PowerCut(int operationsLeft, quint32 seed);
    ~PowerCut();
    Q_DISABLE_COPY_MOVE(PowerCut)

    bool hasHappened() const { return m_operationsLeft < 0; }
    /// Makes the files what the cut left of them.
    void leaveDisk();

private:
    friend struct PowerCutFiles;

    /// A truncation, if it has no bytes.
    struct Write
    {
        qint64 offset = 0;
        QByteArray bytes;
    };

    struct File
    {
        QByteArray synced;
        QList<Write> unsynced;
    };

    /// Counts an operation, and says whether there is power for it.
    bool spend() { return --m_operationsLeft >= 0; }
    static void apply(QByteArray &content, const Write &write);

    int m_operationsLeft;
    QRandomGenerator m_dice;
    QMap<QString, File> m_files;
};

} // namespace evertill
