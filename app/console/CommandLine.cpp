#include "app/console/CommandLine.h"

#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

QList<QCommandLineOption> commonOptions(const CommandLine &line)
{
    return line.options
           + QList<QCommandLineOption>{{"json", QObject::tr("Print one JSON object a line.")},
                                       {{"h", "help"}, QObject::tr("Show this help.")},
                                       {"version", QObject::tr("Show the version.")}};
}

QString helpRow(const QString &term, const QString &meaning)
{
    return "\n  " + term.leftJustified(26) + "  " + meaning;
}

QString describeOptions(const QString &heading, const QList<QCommandLineOption> &options)
{
    QString text = options.isEmpty() ? QString() : "\n\n" + heading;
    for (const QCommandLineOption &option : options)
        text += helpRow("--" + option.names().last() + u' ' + option.valueName(), option.description());
    return text;
}

QString usageOf(const Command &command)
{
    return (QStringList{command.name} + command.arguments).join(u' ');
}

QString helpText(const CommandLine &line, const Command *command)
{
    QString text =
        QObject::tr("Usage: %1 [OPTIONS] %2\n\n%3")
            .arg(line.program, command ? usageOf(*command) : "COMMAND", command ? command->summary : line.summary);
    if (command) {
        text += describeOptions(QObject::tr("Options:"), command->options);
    } else {
        text += "\n\n" + QObject::tr("Commands:");
        for (const Command &each : line.commands)
            text += helpRow(usageOf(each), each.summary.section(u'\n', 0, 0));
    }
    return text + describeOptions(QObject::tr("Options of every command:"), commonOptions(line));
}

/// The words that are not options, as far as the common options can tell.
QStringList bareWords(const CommandLine &line, const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.addOptions(commonOptions(line));
    std::ignore = parser.parse(arguments);
    return parser.positionalArguments();
}

const Command *findCommand(const CommandLine &line, const QStringList &words)
{
    for (const Command &command : line.commands) {
        if (words.mid(0, command.name.count(u' ') + 1).join(u' ') == command.name)
            return &command;
    }
    return nullptr;
}

QString unknownCommand(const CommandLine &line, const QString &word)
{
    QStringList endings;
    for (const Command &command : line.commands) {
        if (command.name.startsWith(word + u' '))
            endings << command.name.section(u' ', 1);
    }
    return endings.isEmpty() ? QObject::tr("\"%1\" is not a command.").arg(word)
                             : QObject::tr("\"%1\" must be followed by one of %2.").arg(word, endings.join(", "));
}

ExitStatus invoke(const CommandLine &line, const Command *command, const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.addOptions(commonOptions(line) + (command ? command->options : QList<QCommandLineOption>()));
    const bool understood = parser.parse(arguments);
    const QStringList words = parser.positionalArguments();
    if (parser.isSet("help") || parser.isSet("version")) {
        Terminal(false).resultInLines(
            {}, (parser.isSet("help") ? helpText(line, command) : line.program + " " EVERTILL_VERSION).split(u'\n'));
        return Done;
    }
    if (!command && !words.isEmpty())
        throw UsageMistake(unknownCommand(line, words.first()));
    if (!understood || !command)
        throw UsageMistake(understood ? QObject::tr("Name a command.") : parser.errorText());

    const QStringList given = words.mid(command->name.count(u' ') + 1);
    const QString firstMissing = command->arguments.value(given.size());
    if (!firstMissing.isEmpty() && !firstMissing.startsWith(u'['))
        throw UsageMistake(QObject::tr("%1 is missing.").arg(firstMissing));
    if (given.size() > command->arguments.size() && !usageOf(*command).contains(u'…'))
        throw UsageMistake(QObject::tr("\"%1\" is one argument too many.").arg(given[command->arguments.size()]));
    return command->run({parser, given, Terminal(parser.isSet("json"))});
}

} // namespace

QString Invocation::required(const QString &option) const
{
    if (options.value(option).isEmpty())
        throw UsageMistake(QObject::tr("--%1 is missing.").arg(option));
    return options.value(option);
}

int Invocation::number(const QString &option, int most) const
{
    bool isNumber = true;
    const int value = options.value(option).isEmpty() ? 0 : options.value(option).toInt(&isNumber);
    if (!isNumber || value < 0 || value > most)
        throw UsageMistake(QObject::tr("--%1 takes a whole number from 0 to %2.").arg(option).arg(most));
    return value;
}

QMap<QString, QString> Invocation::assignments(qsizetype first, const QStringList &names) const
{
    QMap<QString, QString> assigned;
    for (const QString &argument : arguments.mid(first)) {
        const QString name = argument.section(u'=', 0, 0);
        if (!argument.contains(u'=') || !names.contains(name))
            throw UsageMistake(QObject::tr("\"%1\" is not NAME=VALUE with one of the names %2.")
                                   .arg(argument.left(60), names.join(", ")));
        assigned.insert(name, argument.section(u'=', 1));
    }
    return assigned;
}

ExitStatus CommandLine::run(const QStringList &arguments) const
{
    const Command *command = findCommand(*this, bareWords(*this, arguments));
    try {
        return invoke(*this, command, arguments);
    } catch (const UsageMistake &mistake) {
        Terminal::tell(QObject::tr("%1: %2 See \"%3 --help\".")
                           .arg(program, mistake.error().message, command ? program + u' ' + command->name : program));
        return WrongUsage;
    } catch (const Refusal &refusal) {
        Terminal::tell(program + ": " + oneLine(refusal.error().message));
        return refusal.error().meansTryLater() ? ServerUnreachable : Failed;
    }
}

} // namespace evertill
