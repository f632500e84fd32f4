#pragma once

#include <QtGlobal>

namespace evertill {

/// While it lives, SQLite's writes fail as they do on a full disk, after `bytesLeft` more have gone through.
class FullDisk
{
public:
    explicit FullDisk(qint64 bytesLeft = 0);
    ~FullDisk();
    Q_DISABLE_COPY_MOVE(FullDisk)
};

} // namespace evertill
