#pragma once

#include <QString>

namespace evertill {

/// While it lives, SQLite's writes fail as they do on a full disk, after `bytesLeft` more have gone through. While the
/// file `reserve` is empty, they have its room too.
class FullDisk
{
public:
    explicit FullDisk(qint64 bytesLeft = 0, const QString &reserve = {});
    ~FullDisk();
    Q_DISABLE_COPY_MOVE(FullDisk)
};

} // namespace evertill
