#pragma once

#include "app/console/Terminal.h"

#include <QCommandLineParser>

#include <functional>

namespace evertill {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2, ServerUnreachable = 3 };

/// Thrown by a command whose arguments do not fit together.
class UsageMistake : public Refusal
{
public:
    explicit UsageMistake(const QString &message) : Refusal({ErrorCode::Invalid, message}) {}
};

struct Invocation
{
    const QCommandLineParser &options;
    /// Those after the command's name.
    QStringList arguments;
    Terminal terminal;

    /// The value of an option that must be given.
    QString required(const QString &option) const;
    /// The value of an option that is a whole number from 0 to `most`. It is 0 if the option has no value.
    int number(const QString &option, int most) const;
    /// The arguments from `first` on, each NAME=VALUE with one of `names`.
    QMap<QString, QString> assignments(qsizetype first, const QStringList &names) const;
};

struct Command
{
    /// One word or two: "tenant create".
    QString name;
    /// For the usage line. One in brackets may be left out, and a last one with "…" may be repeated.
    QStringList arguments;
    QString summary;
    QList<QCommandLineOption> options;
    /// May throw a Refusal, which becomes a message and an exit status.
    std::function<ExitStatus(const Invocation &)> run;
};

/// A program of subcommands, each with --help. Its own options may stand before or after the command.
struct CommandLine
{
    QString program;
    QString summary;
    QList<QCommandLineOption> options;
    QList<Command> commands;

    ExitStatus run(const QStringList &arguments) const;
};

} // namespace evertill
