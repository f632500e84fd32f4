#pragma once

#include <QString>

namespace evertill {

/// A file beside the database that only takes up room. When the disk is full, giving that room up for a moment lets
/// the device open its database and note what the server has taken, so that its unsent work can leave.
class Reserve
{
public:
    explicit Reserve(const QString &databasePath);

    /// Takes as much of its room as the disk has.
    void fill() const;
    /// False if it held none.
    bool release() const;

private:
    QString m_path;
};

} // namespace evertill
