#include "models/exchange/ImportFormat.h"

#include "models/retail/Money.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/database/SearchText.h"

#include <QFile>

namespace evertill {

namespace {

QJsonValue importResource(const QString &name)
{
    QFile file(":/import/" + name);
    const bool isOpen = file.open(QIODevice::ReadOnly);
    QJsonValue json = fromJsonText(file.readAll());
    Q_ASSERT(isOpen && !isNull(json));
    return json;
}

QList<HeadingPattern> patternsIn(const QJsonValue &list)
{
    QList<HeadingPattern> patterns;
    for (const auto &text : list.toArray())
        patterns.emplaceBack(text.toString());
    return patterns;
}

ImportField describedField(const QString &key)
{
    const ImportField field = parseFieldKey(key);
    Q_ASSERT(field != ImportField::None);
    return field;
}

ImportFormat formatOf(const QJsonObject &json)
{
    ImportFormat format{.name = json.value(u"name").toString(),
                        .ignores = patternsIn(json.value(u"ignores")),
                        .isVerbatim = json.value(u"isVerbatim").toBool()};
    for (const auto &sign : json.value(u"signs").toArray())
        format.signs.append(patternsIn(sign));
    const QJsonObject columns = json.value(u"columns").toObject();
    for (auto column = columns.begin(); column != columns.end(); ++column)
        format.columns.insert(describedField(column.key()), patternsIn(*column));
    for (const auto &key : json.value(u"inherits").toArray())
        format.inherits << describedField(key.toString());
    const QJsonObject tidies = json.value(u"tidies").toObject();
    for (auto field = tidies.begin(); field != tidies.end(); ++field) {
        for (const auto &rule : field->toArray())
            format.tidies[describedField(field.key())].append(
                {QRegularExpression(rule.toArray().at(0).toString()), rule.toArray().at(1).toString()});
    }
    return format;
}

} // namespace

Heading::Heading(const QString &text)
{
    static const QRegularExpression word(R"([\p{L}\p{M}\p{N}]+)");
    static const QRegularExpression digits("[0-9]");
    static const QStringList currencies = Currency::knownCodes();
    constexpr qsizetype longest = 120;
    for (const QRegularExpressionMatch &found : word.globalMatch(text.left(longest).remove(u'\'').remove(u'’'))) {
        typed << found.captured();
        words << searchWords(typed.last()).remove(u' ');
    }
    QStringList kept = words;
    if (kept.size() > 1
        && (currencies.contains(typed.last())
            || QStringList{"eur", "euro", "euros", "usd", "gbp", "chf", "zl", "kr", "kc"}.contains(kept.last())))
        kept.removeLast();
    if (kept.size() > 1 && (kept.last() == u"in" || kept.last() == u"en"))
        kept.removeLast();
    key = kept.join(QString()).remove(digits);
}

HeadingPattern::HeadingPattern(const QString &text)
    : fixed(text), isStart(text.endsWith(u'*')), isEnd(text.startsWith(u'*'))
{}

std::optional<QString> HeadingPattern::match(const Heading &heading) const
{
    if (!isStart && !isEnd)
        return heading.key == fixed.key ? std::optional(QString()) : std::nullopt;
    const qsizetype rest = heading.words.size() - fixed.words.size();
    if (rest <= 0 || heading.words.mid(isStart ? 0 : rest, fixed.words.size()) != fixed.words)
        return std::nullopt;
    return (isStart ? heading.typed.last(rest) : heading.typed.first(rest)).join(u' ');
}

const QList<ImportFormat> &ImportFormat::known()
{
    static const QList<ImportFormat> formats = [] {
        QList<ImportFormat> all;
        for (const auto &json : importResource("formats.json").toArray())
            all << formatOf(json.toObject());
        return all;
    }();
    return formats;
}

const ImportFormat &ImportFormat::anySpreadsheet(ImportKind kind)
{
    static const QJsonObject words = importResource("words.json").toObject();
    static const ImportFormat products =
        formatOf({{"columns", words.value(u"products")}, {"ignores", words.value(u"ignores")}});
    static const ImportFormat customers = formatOf({{"columns", words.value(u"customers")}});
    return kind == ImportKind::Products ? products : customers;
}

const QStringList &importWords(const QString &list)
{
    static const std::map<QString, QStringList> lists = [] {
        std::map<QString, QStringList> all;
        const QJsonObject words = importResource("words.json").toObject();
        for (auto each = words.begin(); each != words.end(); ++each)
            all[each.key()] = each->toVariant().toStringList();
        return all;
    }();
    return lists.at(list);
}

} // namespace evertill
