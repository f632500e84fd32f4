#pragma once

#include "sync/protocol/Result.h"

#include <QJsonObject>

namespace evertill {

/// Results go to standard output, for people or as one JSON object a line; everything else goes to standard error.
class Terminal
{
public:
    explicit Terminal(bool json) : m_json(json) {}

    bool wantsJson() const { return m_json; }

    /// Flushed at once. Refuses if it cannot be written, so that no work goes on unreported. `forPeople` is one
    /// line, whatever the names in it hold.
    void result(const QJsonObject &fields, const QString &forPeople) const;
    /// The same, for a result of several lines.
    void resultInLines(const QJsonObject &fields, const QStringList &forPeople) const;
    static void tell(const QString &message);
    /// Overwrites itself, and shows only on a terminal. Empty clears it.
    static void progress(const QString &message);

    /// From the environment variable if it is set, otherwise asked for without echo.
    static Result<QString> secret(const char *variable, const QString &prompt);
    /// The same, asked for twice.
    static Result<QString> newSecret(const char *variable, const QString &prompt);

private:
    bool m_json;
};

} // namespace evertill
