#pragma once

#include "sync/server/backup/ServerContents.h"

#include <QSet>

namespace evertill {

// A script is the SQL that pg_restore makes of a backup. Each table's rows are a COPY statement, a line for each row,
// and the line `\.`. These classes take a script a line at a time, so that a backup of any size needs little memory.

/// Adds up what a script would load.
class ScriptTally
{
public:
    /// Given the name of one of PostgreSQL's schemas, it leaves out the tables of all others.
    explicit ScriptTally(QString schemaName = {}) : m_schemaName(std::move(schemaName)) {}

    void take(QByteArrayView line);

    const ServerContents &contents() const { return m_contents; }
    /// A column of the one row of `server_format`.
    QString format(const QString &column) const { return m_format.value(column); }

private:
    QMap<QString, QString> fieldsOf(QByteArrayView line) const;

    QString m_schemaName;
    bool m_isInRows = false;
    /// Empty if its rows are left out.
    QString m_table;
    QStringList m_columns;
    qint64 m_rows = 0;
    ServerContents m_contents;
    QMap<QString, QString> m_format;
};

/// Fits a script to the database that it is loaded into, which may have an older PostgreSQL than the pg_restore that
/// made the script, and another account than the one that was backed up.
class ScriptFitter
{
public:
    /// `settings` are the names of those that the database's PostgreSQL has.
    explicit ScriptFitter(QSet<QByteArray> settings) : m_settings(std::move(settings)) {}

    /// What to run in place of `line`. It is valid until the next call.
    QByteArrayView fit(QByteArrayView line);

private:
    QSet<QByteArray> m_settings;
    /// Nothing has been created yet.
    bool m_isInPreamble = true;
    bool m_isInRows = false;
    QByteArray m_changed;
};

} // namespace evertill
