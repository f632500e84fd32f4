#include "models/retail/devices/TerminalRecord.h"

#include "sync/protocol/OneLine.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace evertill {

namespace {

QString withoutCardNumbers(QString line)
{
    // An application's id, which a slip must show, is the one long number that starts with "A0".
    static const QRegularExpression number(
        R"((A0000[0-9A-F]{5,27}\b)|[0-9*xXE#](?:[ .\-]{0,3}[0-9*xXE#]){11,}|[0-9]{4,8} ?\.{4,} ?[0-9]{4})");
    static const QRegularExpression digit("[0-9]");
    constexpr qsizetype kept = 4;
    for (auto found = number.globalMatch(QString(line)); found.hasNext();) {
        const QRegularExpressionMatch match = found.next();
        if (!match.captured(1).isEmpty())
            continue;
        const qsizetype hidden = match.capturedLength() - kept;
        line.replace(match.capturedStart(), hidden, match.captured().first(hidden).replace(digit, "*"));
    }
    return line;
}

} // namespace

TerminalRecord TerminalRecord::fromJson(const QJsonObject &json, const Currency &currency)
{
    const auto text = [&](QStringView name) { return json.value(name).toString(); };
    return {text(u"protocol"),
            text(u"terminal_id"),
            text(u"transaction"),
            text(u"time"),
            text(u"reference"),
            text(u"card"),
            currency.fromStored(text(u"charged")),
            json.value(u"slip").toVariant().toStringList(),
            json.value(u"is_copy").toBool()};
}

QJsonObject TerminalRecord::toJson(const Currency &currency) const
{
    return {{"protocol", protocol},
            {"terminal_id", terminalId},
            {"transaction", transaction},
            {"time", time},
            {"reference", reference},
            {"card", card},
            {"charged", currency.toString(charged)},
            {"slip", QJsonArray::fromStringList(slip)},
            {"is_copy", isCopy}};
}

TerminalRecord TerminalRecord::copy() const
{
    TerminalRecord other = *this;
    other.slip.clear();
    other.isCopy = isSet();
    return other;
}

QString TerminalRecord::key() const
{
    return isCopy || transaction.isEmpty() ? QString() : QStringList{terminalId, transaction, time}.join(u'/');
}

QString cardInWords(const QString &name, const QString &number)
{
    static const QRegularExpression ending("[0-9]{4}$");
    const QString digits = ending.match(number.trimmed()).captured();
    return (storableSlip({name}).value(0).left(24) + (digits.isEmpty() ? QString() : " …" + digits)).trimmed();
}

QStringList storableSlip(const QStringList &lines)
{
    constexpr qsizetype mostLines = 60;
    constexpr qsizetype longestLine = 80;
    static const QRegularExpression filler(R"(\A[\s\-=*_─]*\z)");
    QStringList slip;
    for (const QString &line : lines) {
        const QString plain = withoutCardNumbers(oneLine(line.left(4 * longestLine)).remove(QChar(0)));
        if (slip.size() < mostLines && !filler.match(plain).hasMatch())
            slip << plain.trimmed().left(longestLine);
    }
    return slip;
}

} // namespace evertill
