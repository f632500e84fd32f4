#include "app/console/Terminal.h"

#include "sync/platform/Process.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/OneLine.h"

#include <QObject>

#include <cstdio>

namespace evertill {

namespace {

bool writeTo(std::FILE *stream, const QByteArray &bytes)
{
    return std::fwrite(bytes.constData(), 1, size_t(bytes.size()), stream) == size_t(bytes.size())
           && std::fflush(stream) == 0;
}

/// A product's name must not be able to send commands to the terminal.
QByteArray printable(QStringList lines)
{
    std::ranges::transform(lines, lines.begin(), oneLine);
    return lines.join(u'\n').toUtf8();
}

} // namespace

void Terminal::result(const QJsonObject &fields, const QString &forPeople) const
{
    resultInLines(fields, {forPeople});
}

void Terminal::resultInLines(const QJsonObject &fields, const QStringList &forPeople) const
{
    if (!writeTo(stdout, (m_json ? toJsonText(fields) : printable(forPeople)) + '\n'))
        refuse(ErrorCode::Storage, QObject::tr("Standard output cannot be written (%1).").arg(qt_error_string()));
}

void Terminal::tell(const QString &message)
{
    progress({});
    writeTo(stderr, printable(message.split(u'\n')) + '\n');
}

void Terminal::progress(const QString &message)
{
    if (platform::standardErrorIsTerminal())
        writeTo(stderr, "\r\x1b[K" + printable({message}));
}

Result<QString> Terminal::secret(const char *variable, const QString &prompt)
{
    if (qEnvironmentVariableIsSet(variable))
        return qEnvironmentVariable(variable);

    // Not standard input, which may be carrying baskets.
    if (const std::optional<QString> typed = platform::askWithoutEcho(printable({prompt + ": "})))
        return *typed;
    return failure(ErrorCode::Denied, QObject::tr("There is no terminal to ask on. Set %1.").arg(variable));
}

Result<QString> Terminal::newSecret(const char *variable, const QString &prompt)
{
    return attempt([&] {
        QString typed = must(secret(variable, prompt));
        if (typed != must(secret(variable, QObject::tr("Again"))))
            refuse(ErrorCode::Invalid, QObject::tr("The two did not match. Nothing was changed."));
        return typed;
    });
}

} // namespace evertill
